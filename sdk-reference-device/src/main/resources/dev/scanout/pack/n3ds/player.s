
// The script: the offset of a routine below, that routine's arguments, and so on. An operand is two words.

restart: ldr r8,=SCRIPT
        add r8,r8,r11
next:   ldr r0,[r8],#4
        add pc,r11,r0

// Takes an operand into r0: a constant; or an offset in the heap as a virtual address, a physical one, that over 8, or
// the low 22 bits of that.
operand: ldm r8!,{r1-r2}
        mov r0,#0
        cmp r1,#1
        ldreq r0,[r9,#HEAP]
        ldrhi r0,[r9,#HEAP_PHYSICAL]
        add r0,r0,r2
        cmp r1,#3
        movhs r0,r0,lsr #3
        bichi r0,r0,#0xFF000000
        bichi r0,r0,#0x00C00000
        bx lr

// Takes an offset in the pool into r0.
data:   ldr r0,[r8],#4
        ldr r1,=POOL
        add r0,r0,r1
        add r0,r0,r11
        bx lr

// Flushes, or with r1 as 00090082 invalidates, r3 bytes at r2.
flush:  ldr r1,=0x00080082
cache:  mov r4,#0
        ldr r5,=THIS_PROCESS
        b send_gsp

// Starts a trace: an empty heap, and no interrupts seen.
clear_heap: bl collect
        mov r4,#0; mov r5,#0; mov r6,#0; mov r7,#0
        add r0,r9,#SEEN
        stm r0!,{r4-r7}
        stm r0!,{r4-r7}
        ldr r2,[r9,#HEAP]
        ldr r3,=HEAP_BYTES
        mov r0,r2
        add r1,r2,r3
ch.fill: stm r0!,{r4-r7}
        stm r0!,{r4-r7}
        cmp r0,r1
        blo ch.fill
        bl flush
        b next

// offset in the heap, data, bytes
store:  ldr r6,[r8],#4
        bl data
        ldr r3,[r8],#4
        ldr r2,[r9,#HEAP]
        add r2,r2,r6
        mov r1,r2
        mov r12,r3
        tst r1,#3
        bne s.byte
s.block: cmp r12,#16
        blo s.byte
        ldm r0!,{r4-r7}
        stm r1!,{r4-r7}
        sub r12,r12,#16
        b s.block
s.byte: subs r12,r12,#1
        ldrbhs r4,[r0],#1
        strbhs r4,[r1],#1
        bhs s.byte
        bl flush
        b next

// offset in the heap, operand
patch:  ldr r6,[r8],#4
        bl operand
        ldr r2,[r9,#HEAP]
        add r2,r2,r6
        str r0,[r2]
        mov r3,#4
        bl flush
        b next

// register, operand
write_register: ldr r6,[r8],#4
        bl operand
        str r0,[r9,#WORD]
        ldr r1,=0x00010082                  // WriteHWRegs
        mov r2,r6
        mov r3,#4
        ldr r4,=4<<14|2
        add r5,r9,#WORD
        bl send_gsp
        b next

// Reads the register r2 into r0.
read_register: push {r1-r3,lr}
        ldr r0,=4<<14|2
        add r1,r9,#WORD
        str r0,[r10,#0x100]
        str r1,[r10,#0x104]
        ldr r1,=0x00040080                  // ReadHWRegs
        mov r3,#4
        bl send_gsp
        ldr r0,[r9,#WORD]
        pop {r1-r3,pc}

// seven operands: the screen, and a framebuffer record
present: add r4,r10,#4
        add r5,r10,#32
p.word: bl operand
        str r0,[r4],#4
        cmp r4,r5
        blo p.word
        mov r0,#0
        str r0,[r4]
        ldr r0,=0x00050200                  // SetBufferSwap
        str r0,[r10]
        ldr r0,[r9,#GSP]
        bl send_as_it_is
        b next

// data, address in VRAM, bytes
upload: bl data
        mov r1,r0
        ldm r8!,{r2-r3}
        ldr r0,=0x01000100                  // RequestDma, flushing the source
        mov r4,#0; mov r5,#0; mov r6,#0; mov r7,#1
        add r12,r9,#COMMAND
        stm r12,{r0-r7}
        mov r7,#0
        b submit

// eight operands, line
command: add r4,r9,#COMMAND
        add r5,r4,#32
c.word: bl operand
        str r0,[r4],#4
        cmp r4,r5
        blo c.word
        ldr r7,[r8],#4
submit: bl start_clock
su.room: ldr r6,[r9,#QUEUE]
        ldr r1,[r6]
        and r0,r1,#0xFF                     // the first slot in use
        mov r1,r1,lsr #8
        and r1,r1,#0xFF                     // and how many are
        cmp r1,#15
        blo su.copy
        bl nap
        b su.room
su.copy: add r0,r0,r1
        cmp r0,#15
        subhs r0,r0,#15
        add r12,r6,r0,lsl #5
        add r12,r12,#32
        add lr,r9,#COMMAND
        ldm lr!,{r0-r3}
        stm r12!,{r0-r3}
        ldm lr!,{r0-r3}
        stm r12!,{r0-r3}
        mov r0,#0
        mcr p15,0,r0,c7,c10,4               // GSP runs on the other core
su.count: ldrex r0,[r6]
        add r0,r0,#0x100
        strex r1,r0,[r6]
        cmp r1,#0
        bne su.count
        and r0,r0,#0xFF00
        cmp r0,#0x100
        moveq r1,#0x000C0000                // TriggerCmdReqQueue, if it was empty
        bleq send_gsp
        b next

// Counts the interrupts that GSP has posted.
collect: ldr r12,[r9,#RING]
co.take: ldrex r0,[r12]
        tst r0,#0xFF00
        beq co.done
        and r1,r0,#0xFF
        add r2,r12,r1
        ldrb r2,[r2,#12]
        cmp r1,#0x33
        addlo r0,r0,#1
        bichs r0,r0,#0xFF
        sub r0,r0,#0x100
        bic r0,r0,#0xFF0000                 // the error byte
        strex r1,r0,[r12]
        cmp r1,#0
        bne co.take
        and r2,r2,#7
        add r2,r9,r2,lsl #2
        ldr r0,[r2,#SEEN]
        add r0,r0,#1
        str r0,[r2,#SEEN]
        b co.take
co.done: clrex
        bx lr

// interrupt, count, line
await_event: ldm r8!,{r5-r7}
        bl wait_for
        b next

// interrupt, line
await_blank: ldm r8!,{r5,r7}
        bl blank
        b next

hold:   mov r5,#2
        mov r7,#0
        bl blank
        b hold

// Waits for the next of the blanks r5. The screens are dark until the first.
blank:  push {r4-r7,lr}
        bl attend
        bl collect
        add r6,r9,r5,lsl #2
        ldr r6,[r6,#SEEN]
        add r6,r6,#1
        bl wait_for
        ldr r0,[r9,#LIT]
        cmp r0,#0
        streq r9,[r9,#LIT]
        ldreq r1,=0x000B0040                // SetLcdForceBlack
        moveq r2,#0
        bleq send_gsp
        pop {r4-r7,pc}

// Waits until interrupt r5 has come r6 times, for line r7.
wait_for: push {r4,lr}
        bl start_clock
w.look: bl collect
        add r0,r9,r5,lsl #2
        ldr r0,[r0,#SEEN]
        cmp r0,r6
        pophs {r4,pc}
        ldr r0,[r9,#GSP_EVENT]
        ldr r2,=100000000
        mov r3,#0
        svc 0x24
        bl is_late
        blo w.look
        bl report_timeout
        pop {r4,pc}

// register, mask, value, nanoseconds between looks, line
poll:   bl start_clock
po.look: ldm r8,{r2,r4-r7}
        bl read_register
        and r0,r0,r4
        cmp r0,r5
        beq po.done
        movs r0,r6
        mov r1,#0
        svcne 0x0A                          // SleepThread
        bl is_late
        blo po.look
        bl report_timeout
po.done: add r8,r8,#20
        b next

// Gives the queue a moment to drain; if it does not, line r7 is dropped.
nap:    mov r4,lr
        ldr r0,=100000
        mov r1,#0
        svc 0x0A
        bl collect
        bl is_late
        bxlo r4
        bl report_timeout
        b next

start_clock: svc 0x28                       // GetSystemTick
        str r0,[r9,#STARTED]
        bx lr

// Sets the carry once a second has passed.
is_late: svc 0x28
        ldr r1,[r9,#STARTED]
        sub r0,r0,r1
        cmp r0,#0x10000000
        bx lr

        .pool
