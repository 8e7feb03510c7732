; A DOS program that sets mode 3, makes the accesses in its table, creates the file DONE and waits.
; An entry is three words: its kind, then port and value, or segment and the length of the bytes that follow.
OUTPUT  equ 0
INPUT   equ 1

        org 0x100
        mov ax, 3
        int 0x10

        mov si, table
next:   cmp si, table_end
        jae finish
        mov bx, [si]
        mov dx, [si + 2]
        mov ax, [si + 4]
        add si, 6
        cmp bx, OUTPUT
        je output
        cmp bx, INPUT
        je input
        mov es, dx
        xor di, di
        mov cx, ax
        rep movsb
        jmp next
output: out dx, al
        jmp next
input:  in al, dx
        jmp next

finish: mov ah, 0x3c                    ; create a file
        xor cx, cx
        mov dx, done
        int 0x21
rest:   hlt
        jmp rest

done:   db "DONE", 0
table:  incbin "table.bin"
table_end:
