; A boot disk that calls INT 10h once for each AX, BX, CX and DX in its table, and says "done" on the serial port.
TABLE_SEGMENT   equ 0x1000
SERIAL_PORT     equ 0x3f8

        org 0x7c00
        xor ax, ax
        mov ds, ax
        mov si, disk_request
        mov ah, 0x42                    ; extended read, from the boot drive in DL
        int 0x13

        mov ax, TABLE_SEGMENT
        mov ds, ax
        xor si, si
next:   mov ax, [si]
        mov bx, [si + 2]
        mov cx, [si + 4]
        mov dx, [si + 6]
        pusha
        int 0x10
        popa
        add si, 8
        cmp si, table_end - table
        jb next

        mov si, done
        mov cx, 4
        mov dx, SERIAL_PORT
        cs rep outsb
        cli
        hlt

done:   db "done"
disk_request:
        dw 16, (table_end - table + 511) / 512, 0, TABLE_SEGMENT
        dq 1
        times 510 - ($ - $$) db 0
        dw 0xaa55

table:  incbin "table.bin"
table_end:
        times 0x100000 - ($ - $$) db 0  ; large enough to be given a disk geometry
