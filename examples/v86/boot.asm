; A boot sector that asks for blue text on bright yellow.
; boot.bin is made from it with: nasm -o boot.bin boot.asm
;
; Keys: G goes to graphics mode 13h, V to a VESA mode, and any other starts again in text.
        bits 16
        org 7C00h

STATUS  equ 3DAh                ; Input Status 1
RETRACE equ 08h

        xor ax, ax
        mov es, ax

text:   mov ax, 0003h           ; 80x25 text, with attribute bit 7 meaning blink
        int 10h

        mov dx, STATUS          ; wait for a vertical retrace to begin
.busy:  in al, dx
        test al, RETRACE
        jnz .busy
.idle:  in al, dx
        test al, RETRACE
        jz .idle

        mov ax, 1301h           ; write a string, and move the cursor
        mov bx, 00E1h           ; page 0, attribute E1h
        mov cx, message.end - message
        xor dx, dx              ; row 0, column 0
        mov bp, message
        int 10h

        mov ax, 1003h           ; bit 7 now means a bright background
        xor bx, bx
        int 10h

key:    xor ah, ah
        int 16h
        cmp al, 'g'
        je graphics
        cmp al, 'v'
        jne text

        mov ax, 4F02h           ; 640x480 in 256 colours
        mov bx, 0101h
        int 10h
        jmp bands

graphics:
        mov ax, 0013h           ; 320x200 in 256 colours
        int 10h

bands:  push es                 ; fill 64000 bytes, 3200 to a colour
        push 0A000h
        pop es
        xor di, di
        mov al, 32
.band:  mov cx, 3200
        rep stosb
        inc al
        cmp di, 64000
        jb .band
        pop es
        jmp key

message:
        db " Attribute E1h: blue on bright yellow "
.end:

        times 510 - ($ - $$) db 0
        dw 0AA55h
