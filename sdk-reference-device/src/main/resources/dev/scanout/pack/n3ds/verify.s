
// The hardware test: comparisons, and a report that goes to the log as it is written and to the top screen at the end.

        .equ COLUMNS,33
        .equ ROWS,10
        .equ COLUMN_BYTES,720               // a column of the screen, from the bottom up

// name
begin_trace: bl data
        str r0,[r9,#TRACE_NAME]
        b next

// name, operand, expected data, bytes. A small address is a register's.
compare: ldr r0,[r9,#CURSOR]
        push {r0-r1}
        bl data
        bl say
        bl operand
        mov r6,r0
        ldr r3,[r8,#4]
        cmp r6,#0x10000000
        ldrhs r1,=0x00090082
        movhs r2,r6
        blhs cache
        bl data
        mov r4,r0
        ldr r3,[r8],#4
        mov r1,#0                           // the offset
        mov r5,#0                           // the bytes that differ
cm.byte: cmp r1,r3
        bhs cm.done
        cmp r6,#0x10000000
        ldrbhs r0,[r6,r1]
        bhs cm.test
        add r2,r6,r1
        tst r1,#3
        bleq read_register
        and r0,r1,#3
        add r0,r0,r9
        ldrb r0,[r0,#WORD]
cm.test: ldrb r2,[r4,r1]
        cmp r0,r2
        beq cm.same
        cmp r5,#0
        moveq r7,r1                         // the first of them
        add r5,r5,#1
cm.same: add r1,r1,#1
        b cm.byte
cm.done: cmp r5,#0
        bne cm.failed
        mov r1,#PASSED
        ldr r0,=t.passed
        bl count_and_say
        b cm.end
cm.failed: mov r1,#FAILED
        ldr r0,=t.failed
        bl count_and_say
        mov r0,r5
        bl say_number
        ldr r0,=t.differ
        bl say_ours
        mov r0,r7
        bl say_number
cm.end: pop {r0-r1}
        bl end_line
        b next

// Reports that the wait on line r7 never ended.
report_timeout: push {r4,lr}
        ldr r4,[r9,#CURSOR]
        ldr r0,[r9,#TRACE_NAME]
        bl say
        mov r1,#FAILED
        ldr r0,=t.timeout
        bl count_and_say
        mov r0,r7
        bl say_number
        mov r0,r4
        bl end_line
        bl attend
        pop {r4,pc}

// Adds 1 to the variable r1, and the player's own text r0 to the report; or just that text; or the text at r0.
count_and_say: ldr r2,[r9,r1]
        add r2,r2,#1
        str r2,[r9,r1]
say_ours: add r0,r0,r11
say:    ldr r1,[r9,#CURSOR]
sa.char: ldrb r2,[r0],#1
        cmp r2,#0
        strbne r2,[r1],#1
        bne sa.char
        str r1,[r9,#CURSOR]
        bx lr

// Adds r0 in decimal.
say_number: adr r12,powers
        ldr r1,[r9,#CURSOR]
sn.skip: ldr r2,[r12]
        cmp r2,#1
        cmpne r2,r0
        addhi r12,r12,#4
        bhi sn.skip
sn.digit: ldr r2,[r12],#4
        mov r3,#'0'
sn.count: cmp r0,r2
        subhs r0,r0,r2
        addhs r3,r3,#1
        bhs sn.count
        strb r3,[r1],#1
        cmp r2,#1
        bne sn.digit
        str r1,[r9,#CURSOR]
        bx lr

powers: .long 100000000,10000000,1000000,100000,10000,1000,100,10,1

// Ends the line that began at r0, and logs it. A report that is full keeps no more.
end_line: ldr r1,[r9,#CURSOR]
        mov r2,#10
        strb r2,[r1],#1
        ldr r2,=VARIABLE_BYTES-0x200
        add r2,r2,r9
        cmp r1,r2
        strlo r1,[r9,#CURSOR]
        strhs r0,[r9,#CURSOR]
        sub r1,r1,r0
        svc 0x3D                            // OutputDebugString
        bx lr

// font, the framebuffer's offset in the heap. Shows the report a page at a time, four seconds each, for ever.
show_report: ldr r4,[r9,#CURSOR]
        ldr r0,[r9,#PASSED]
        bl say_number
        ldr r0,=t.total
        bl say_ours
        ldr r0,[r9,#FAILED]
        bl say_number
        ldr r0,=t.end
        bl say_ours
        mov r0,r4
        bl end_line
        bl data
        ldr r1,[r8]
        ldr r2,[r9,#HEAP]
        add r1,r1,r2
        push {r0-r1}
sr.first: add r8,r9,#REPORT
sr.page: mov r7,#ROWS
sr.row: ldr r5,[sp,#4]
        add r0,r7,r7,lsl #3
        add r5,r5,r0,lsl #3                 // just above the row's first pixel
        mov r6,#COLUMNS
sr.cell: ldr r1,[r9,#CURSOR]
        ldrb r0,[r8]
        cmp r0,#10
        cmpne r8,r1
        moveq r0,#' '
        addne r8,r8,#1
        ldr r1,[sp]
        bl draw_glyph
        subs r6,r6,#1
        bne sr.cell
        ldrb r0,[r8]                        // a longer line goes on in the next row
        cmp r0,#10
        addeq r8,r8,#1
        subs r7,r7,#1
        bne sr.row
        ldr r2,[sp,#4]
        ldr r3,=400*COLUMN_BYTES
        bl flush
        mov r4,#240
sr.pause: mov r5,#2
        bl blank
        subs r4,r4,#1
        bne sr.pause
        ldr r0,[r9,#CURSOR]
        cmp r8,r0
        blo sr.page
        b sr.first

// Draws the character r0 of the font r1 below r5, white on black, and moves r5 to the next cell.
draw_glyph: sub r0,r0,#' '
        add r0,r0,r0,lsl #1
        add r1,r1,r0,lsl #4
        mov r2,#0x800
dg.column: mov r3,#0
        sub r12,r5,#1
dg.dot: ldrh r0,[r1,r3]
        ands r0,r0,r2
        movne r0,#255
        strb r0,[r12],#-1
        strb r0,[r12],#-1
        strb r0,[r12],#-1
        add r3,r3,#2
        cmp r3,#48
        blo dg.dot
        add r5,r5,#COLUMN_BYTES
        movs r2,r2,lsr #1
        bne dg.column
        bx lr

        .pool
