// The Dreamcast's player. It performs a script: the offset of a routine below, that routine's arguments, and so on.
//
// r8 the next word of the script     r9 events that were cleared before they were waited for
// r10 the end of the report          r11, r12 comparisons passed and failed
// r13 the script's start             r14 the pool

        .equ ISTNRM,0xA05F6900
        .equ MAPLE,0xA05F6C00
        .equ TMU,0xFFD80000
        .equ SCIF,0xFFE80000
        .equ DCLOAD,0x8C004004
        .equ STACK,0x8CF08000
        .equ PAD_TABLE,0xACF08000           // uncached, as the Maple bus reads and writes it
        .equ PAD_REPLY,PAD_TABLE+32
        .equ VBLANK,8

start:  mov.l =0x400000F0,r0                // no interrupts
        ldc r0,sr
        mov.l =STACK,r15
        mov.l =caches|0xA0000000,r0         // CCR may be written only from uncached code
        jmp @r0
        nop

caches: mov.l =0xFF000000,r1
        mov #4,r0
        mov.l r0,@(0x10,r1)                 // MMUCR: off
        mov.w =0x090B,r0
        mov.l r0,@(0x1C,r1)                 // CCR: both caches emptied and on, writing through
        nop; nop; nop; nop; nop; nop; nop; nop
        mov.l =main,r0
        jmp @r0
        nop

main:   mova m.setup,r0
m.poke: mov.l @r0+,r1
        tst r1,r1
        bt m.timer
        mov.l @r0+,r2
        bra m.poke
        mov.l r2,@r1
m.timer: mov.l =TMU,r1                      // channel 0 times every wait, at 50 MHz / 1024
        mov #1,r0
        mov.b r0,@(4,r1)

        mov.l =0xFF80002C,r1                // port A has the cable: 0 is VGA
        mov.l @r1,r0
        mov.l =0xFFF0FFFF,r2
        and r2,r0
        mov.l =0x000A0000,r2
        or r2,r0
        mov.l r0,@r1
        mov.w @(4,r1),r0
        mov.w =0x300,r3
        and r0,r3
        mov.l =0xA0702C00,r1                // the sound chip switches the video output to suit
        mov.l @r1,r0
        mov.l =0xFFFFFCFF,r2
        and r2,r0
        or r3,r0
        mov.l r0,@r1

        mov.l =scripts,r13
        tst r3,r3
        bt m.go
        mov.l =scripts+TELEVISION,r13
m.go:   mov.l =scripts+POOL,r14
        bsr open_report
        mov #0,r9

restart: mov r13,r8
next:   mov.l @r8+,r0
        mov.l =start,r1
        add r1,r0
        jmp @r0
        nop

        .pool
        .balign 4
m.setup: .long 0xA05F6C8C,0x6155404F        // Maple may use all of memory
        .long 0xA05F6C80,0xC3500000         // at 2 Mbit/s, and gives up after 1 ms
        .long MAPLE+0x10,0, MAPLE+0x14,1    // started by software
        .long PAD_TABLE,0x80000001, PAD_TABLE+4,PAD_REPLY&0x1FFFFFFF
        .long PAD_TABLE+8,0x01002009, PAD_TABLE+12,0x01000000       // port A: what is held?
        .long PAD_REPLY,0
        .long 0

// address, value
store_word: mov.l @r8+,r1
        mov.l @r8+,r0
        mov.l r0,@r1
        mov.l =0xA05F8000,r1                // a read makes sure of the write before any burst
        bra next
        mov.l @r1,r0

// address, value
store_half: mov.l @r8+,r1
        mov.l @r8+,r0
        bra next
        mov.w r0,@r1

// address, data, words
store_words: mov.l @r8+,r1
        mov.l @r8+,r2
        add r14,r2
        mov.l @r8+,r3
sw.word: mov.l @r2+,r0
        mov.l r0,@r1
        dt r3
        bf/s sw.word
        add #4,r1
        bra next
        nop

// physical address, data, bursts of 32 bytes, and what to add to the source after each
send_bursts: mov.l @r8+,r1
        mov r1,r0
        shlr16 r0
        shlr8 r0
        mov.l =0xFF000038,r2                // QACR0 and QACR1 have the top of the address
        and #0x1C,r0
        mov.l r0,@r2
        mov.l r0,@(4,r2)
        mov.l =0x03FFFFE0,r0
        and r0,r1
        mov.l =0xE0000000,r5
        or r5,r1
        mov.l @r8+,r2
        add r14,r2
        mov.l @r8+,r3
        mov.l @r8+,r4
sb.burst: mov.l @r2+,r0; mov.l r0,@r1
        mov.l @r2+,r0; mov.l r0,@(4,r1)
        mov.l @r2+,r0; mov.l r0,@(8,r1)
        mov.l @r2+,r0; mov.l r0,@(12,r1)
        mov.l @r2+,r0; mov.l r0,@(16,r1)
        mov.l @r2+,r0; mov.l r0,@(20,r1)
        mov.l @r2+,r0; mov.l r0,@(24,r1)
        mov.l @r2+,r0; mov.l r0,@(28,r1)
        pref @r1
        add r4,r2
        dt r3
        bf/s sb.burst
        add #32,r1
        mov.l r0,@r5                        // a store to a queue waits until that has been sent
        bra next
        mov.l r0,@(32,r5)

// the bits to clear, and those of them that a later wait may want
clear_events: mov.l =ISTNRM,r1
        mov.l @r8+,r2
        mov.l @r8+,r3
        mov.l @r1,r0
        or r9,r0
        and r2,r0
        and r3,r0
        not r2,r3
        and r3,r9
        or r0,r9
        bra next
        mov.l r2,@r1

// bit, line
await_event: mov.l @r8+,r5
        mov.l @r8+,r7
        tst r5,r9
        bf ae.seen
        mov.l =ISTNRM,r4
        bsr wait_for
        mov r5,r6
ae.seen: not r5,r5
        bra next
        and r5,r9

// line
await_blank: bsr blank
        mov.l @r8+,r7
        bra next
        nop

// address, mask, value, line
poll:   mov.l @r8+,r4
        mov.l @r8+,r5
        mov.l @r8+,r6
        bsr wait_for
        mov.l @r8+,r7
        bra next
        nop

hold:   bsr blank
        mov #0,r7
        bra hold
        nop

// Looks at the pad, and waits for the next vertical blank.
blank:  mov.l =MAPLE,r1
        mov.l @(0x18,r1),r0
        tst #1,r0
        bf b.wait                           // the last question is still under way
        mov.l =PAD_REPLY,r2
        mov.b @r2,r0
        cmp/eq #8,r0
        bf b.ask                            // no controller has answered
        mov.l @(8,r2),r0
        tst #8,r0
        bt leave                            // Start reads 0 when held
b.ask:  mov.l =PAD_TABLE&0x1FFFFFFF,r0
        mov.l r0,@(4,r1)
        mov #1,r0
        mov.l r0,@(0x18,r1)
b.wait: mov.l =ISTNRM,r4
        mov #VBLANK,r5
        mov r5,r6
        mov.l r5,@r4

// Waits until the word at r4, under the mask r5, is r6. After a second it reports line r7 and goes on. Keeps r5.
wait_for: mov.l =TMU,r1
        mov.l =48828,r0
        mov.l r0,@(8,r1)
        mov.l r0,@(12,r1)
        mov #4,r0
        mov.w r0,@(16,r1)
w.look: mov.w @(16,r1),r0
        shlr8 r0
        tst #1,r0
        bf w.late
        mov.l @r4,r0
        and r5,r0
        cmp/eq r6,r0
        bf w.look
        rts
        nop
w.late: bra report_timeout
        nop

// To dcload with the status, if that started the program; else to the console's menu.
leave:  mov.l =DCLOAD,r1
        mov.l @r1,r0
        mov.l =0xDEADBEEF,r2
        cmp/eq r2,r0
        bf l.menu
        mov.l @(4,r1),r0
        cmp/pl r12
        movt r5
        jsr @r0
        mov #15,r4
l.menu: mov.l =0x8C0000E0,r0
        mov.l @r0,r0
        jmp @r0
        mov #1,r4

        .pool
