
// The hardware test: comparisons, and a report that goes to the log as it is written and to the screen at the end.

        .equ REPORT,0x8CF10000
        .equ REPORT_END,0x8CFFF000
        .equ SCREEN,0xA5000000
        .equ PITCH,1280
        .equ PAGE,PITCH*24+48+SCREEN        // a margin, for a television's overscan
        .equ COLUMNS,49
        .equ ROWS,18

open_report: mov.l =REPORT,r10
        mov #0,r11
        mov #0,r12
        mov.l =trace_name,r1
        mov.l =t.player,r0
        mov.l r0,@r1
        mov.l =DCLOAD,r1
        mov.l @r1,r0
        mov.l =0xDEADBEEF,r1
        cmp/eq r1,r0
        bt or.done
        mov.l =SCIF,r1                      // with no dcload, the serial port at 57,600 baud
        mov #0,r0
        mov.w r0,@(8,r1)
        mov.w r0,@r1
        mov.w r0,@(0x18,r1)
        mov #26,r0
        mov.b r0,@(4,r1)
        mov #0x20,r0
        mov.w r0,@(8,r1)
or.done: rts
        nop

// name
begin_trace: mov.l @r8+,r0
        add r14,r0
        mov.l =trace_name,r1
        bra next
        mov.l r0,@r1

// name, address, expected data, bytes. Memory is read in words, as registers must be.
compare: mov.l r10,@-r15
        mov.l @r8+,r4
        bsr say
        add r14,r4
        mov.l @r8+,r1
        mov.l @r8+,r2
        add r14,r2
        mov.l @r8+,r3
        mov #0,r5                           // the offset
        mov #0,r6                           // the bytes that differ
c.word: mov #-4,r0
        and r1,r0
        mov.l @r0,r4
        mov r1,r0
        and #3,r0
        shll2 r0
        shll r0
        neg r0,r0
        shld r0,r4
c.byte: cmp/hs r3,r5
        bt c.done
        mov.b @r2+,r0
        xor r4,r0
        tst #255,r0
        bt c.same
        tst r6,r6
        bf/s c.same
        add #1,r6
        mov r5,r7                           // the first of them
c.same: shlr8 r4
        add #1,r5
        add #1,r1
        mov r1,r0
        tst #3,r0
        bf c.byte
        cmp/hs r3,r5
        bf c.word
c.done: tst r6,r6
        bf c.failed
        mov.l =t.passed,r4
        bsr say
        add #1,r11
        bra c.end
        nop
c.failed: mov.l =t.failed,r4
        bsr say
        add #1,r12
        bsr say_number
        mov r6,r4
        mov.l =t.differ,r4
        bsr say
        nop
        bsr say_number
        mov r7,r4
c.end:  bsr end_line
        mov.l @r15+,r4
        bra next
        nop

// Reports that the wait on line r7 never ended. Keeps r5.
report_timeout: sts.l pr,@-r15
        mov.l r5,@-r15
        mov.l r10,@-r15
        mov.l =trace_name,r4
        bsr say
        mov.l @r4,r4
        mov.l =t.timeout,r4
        bsr say
        add #1,r12
        bsr say_number
        mov r7,r4
        bsr end_line
        mov.l @r15+,r4
        mov.l @r15+,r5
        lds.l @r15+,pr
        rts
        nop

// Adds the text at r4 to the report.
say:    mov.b @r4+,r0
        tst r0,r0
        bt s.done
        mov.b r0,@r10
        bra say
        add #1,r10
s.done: rts
        nop

// Adds r4 in decimal.
say_number: mova powers,r0
        mov r0,r1
sn.skip: mov.l @r1,r2
        cmp/hs r2,r4
        bt sn.digit
        dt r2
        bf/s sn.skip
        add #4,r1
        add #-4,r1
sn.digit: mov.l @r1+,r2
        mov #'0',r0
sn.count: cmp/hs r2,r4
        bf sn.put
        sub r2,r4
        bra sn.count
        add #1,r0
sn.put: mov.b r0,@r10
        dt r2
        bf/s sn.digit
        add #1,r10
        rts
        nop

// Ends the line that began at r4, and logs it. A report that is full keeps no more.
end_line: mov #10,r0
        mov.b r0,@r10
        add #1,r10
        mov r4,r6
        mov r10,r7
        sub r6,r7
        mov.l =REPORT_END,r0
        cmp/hs r0,r10
        bf el.log
        mov r6,r10
el.log: mov.l =DCLOAD,r1
        mov.l @r1,r0
        mov.l =0xDEADBEEF,r2
        cmp/eq r2,r0
        bf el.serial
        mov.l @(4,r1),r0
        mov #1,r4                           // write, to the terminal
        jmp @r0
        mov #1,r5
el.serial: mov.l =SCIF,r1
el.wait: mov.w @(0x10,r1),r0
        tst #0x20,r0
        bt el.wait
        mov.b @r6+,r0
        mov.b r0,@(12,r1)
        mov #0,r0
        dt r7
        bf/s el.wait
        mov.w r0,@(0x10,r1)
        rts
        nop

// font. Shows the report a page at a time, four seconds each, for ever.
show_report: mov r10,r9
        bsr say_number
        mov r11,r4
        mov.l =t.total,r4
        bsr say
        nop
        bsr say_number
        mov r12,r4
        mov.l =t.end,r4
        bsr say
        nop
        bsr end_line
        mov r9,r4
        mov.l @r8,r0
        add r0,r14
sr.first: mov.l =REPORT,r8
sr.page: mov.l =PAGE,r9
        mov #ROWS,r13
sr.row: mov #COLUMNS,r11
sr.cell: cmp/hs r10,r8
        bt/s sr.draw
        mov #' ',r4
        mov.b @r8,r0
        cmp/eq #10,r0
        bt sr.draw
        mov r0,r4
        add #1,r8
sr.draw: bsr draw_glyph
        mov r9,r5
        dt r11
        bf/s sr.cell
        add #24,r9
        mov.b @r8,r0                        // a longer line goes on in the next row
        cmp/eq #10,r0
        movt r0
        add r0,r8
        mov.l =PITCH-COLUMNS*24,r0
        dt r13
        bf/s sr.row
        add r0,r9
        mov.w =240,r13
sr.pause: bsr blank
        mov #0,r7
        dt r13
        bf sr.pause
        cmp/hs r10,r8
        bf sr.page
        bra sr.first
        nop

// Draws the character r4 at r5, white on black.
draw_glyph: add #-32,r4
        mov #48,r0
        mulu.w r0,r4
        sts macl,r4
        add r14,r4
        mov.w =PITCH-24,r3
        mov #24,r6
dg.row: mov.w @r4+,r1
        mov #20,r0
        shld r0,r1
        mov #12,r2
dg.dot: shll r1
        subc r0,r0
        mov.w r0,@r5
        dt r2
        bf/s dg.dot
        add #2,r5
        dt r6
        bf/s dg.row
        add r3,r5
        rts
        nop

        .pool
        .balign 4
powers: .long 100000000,10000000,1000000,100000,10000,1000,100,10,1
trace_name: .long 0
