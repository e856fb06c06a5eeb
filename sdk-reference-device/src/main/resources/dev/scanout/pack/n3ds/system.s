// The 3DS's player: starting, leaving, and the services. It runs at any address.
//
// r8 the next word of the script     r9 the variables     r10 this thread's message buffer     r11 the first instruction

        .equ SRV,0; .equ GSP,4; .equ LOCK,8; .equ NOTIFIED,12; .equ PARAMETER,16; .equ GSP_EVENT,20
        .equ RING,24; .equ QUEUE,28; .equ HEAP,32; .equ HEAP_PHYSICAL,36; .equ WORD,40; .equ STARTED,44; .equ LIT,48
        .equ CURSOR,52; .equ PASSED,56; .equ FAILED,60; .equ TRACE_NAME,64
        .equ SEEN,96                        // a count for each of GSP's interrupts
        .equ COMMAND,128
        .equ RECEIVED,0x100                 // 4 KiB
        .equ REPORT,0x1100
        .equ GSP_PAGE,0x10000000
        .equ HID_PAGE,0x10001000
        .equ APPLICATION,0x300
        .equ THIS_PROCESS,0xFFFF8001

start:  b main
        .long 0x6D72705F                    // "_prm": a launcher fills in these words
        .long 0,APPLICATION,0,0,0
run_flags: .long 0

main:   adr r11,start
        ldr r9,=VARIABLES
        add r9,r9,r11
        mrc p15,0,r10,c13,c0,3
        add r10,r10,#0x80
        add r0,r9,#REPORT
        str r0,[r9,#CURSOR]
        ldr r0,=t.player
        add r0,r0,r11
        str r0,[r9,#TRACE_NAME]

        adr r1,n.srv
        svc 0x2D                            // ConnectToPort
        bl check
        str r1,[r9,#SRV]
        mov r0,r1
        ldr r1,=0x00010002                  // RegisterClient
        mov r2,#0x20
        bl send

        ldr r1,=0x00010040                  // APT's lock, which this one call needs none of
        mov r2,#0
        bl send_apt
        ldr r0,[r10,#20]
        str r0,[r9,#LOCK]
        ldr r1,=0x00020080                  // Initialize
        mov r2,#APPLICATION
        mov r3,#0
        bl send_apt
        ldr r0,[r10,#12]
        str r0,[r9,#NOTIFIED]
        ldr r0,[r10,#16]
        str r0,[r9,#PARAMETER]
        ldr r1,=0x00030040                  // Enable
        mov r2,#0
        bl send_apt
        ldr r1,=0x00430040                  // NotifyToWait
        mov r2,#APPLICATION
        bl send_apt
m.wake: ldr r0,[r9,#PARAMETER]
        mvn r2,#0
        mvn r3,#0
        svc 0x24                            // WaitSynchronization
        bl receive_parameter
        ldr r0,[r10,#12]
        cmp r0,#1                           // wake up
        bne m.wake

        adr r0,n.gsp
        bl open_service
        str r0,[r9,#GSP]
        ldr r1,=0x00160042                  // AcquireRight
        mov r2,#0
        mov r3,#0
        ldr r4,=THIS_PROCESS
        bl send_gsp
        mov r1,#0
        svc 0x17                            // CreateEvent
        str r1,[r9,#GSP_EVENT]
        mov r4,r1
        ldr r1,=0x00130042                  // RegisterInterruptRelayQueue
        mov r2,#1
        mov r3,#0
        bl send_gsp
        bl check
        ldrb r0,[r10,#8]                    // our place among GSP's clients
        mov r1,#GSP_PAGE
        add r2,r1,r0,lsl #6
        str r2,[r9,#RING]
        add r2,r1,r0,lsl #9
        add r2,r2,#0x800
        str r2,[r9,#QUEUE]
        ldr r0,[r10,#16]
        mov r2,#3
        mov r3,#0x10000000
        svc 0x1F                            // MapMemoryBlock
        bl check

        adr r0,n.hid
        bl open_service
        mov r1,#0x000A0000                  // GetIPCHandles
        bl send
        ldr r0,[r10,#12]
        ldr r1,=HID_PAGE
        mov r2,#1
        mov r3,#0x10000000
        svc 0x1F
        bl check

        ldr r0,=0x10003                     // linear memory, wherever there is some
        mov r1,#0
        mov r2,#0
        ldr r3,=HEAP_BYTES
        mov r4,#3
        svc 0x01                            // ControlMemory
        bl check
        str r1,[r9,#HEAP]
        cmp r1,#0x30000000                  // either window on FCRAM
        subhs r1,r1,#0x10000000
        addlo r1,r1,#0x0C000000
        str r1,[r9,#HEAP_PHYSICAL]
        b restart

n.srv:  .asciz "srv:"; .balign 4
n.apt:  .long 0x3A545041,0x55,5             // "APT:U", and its length
n.gsp:  .long 0x3A707367,0x7570473A,8       // "gsp::Gpu"
n.hid:  .long 0x3A646968,0x52455355,8       // "hid:USER"
        .pool

// Panics if r0 is a failure.
check:  cmp r0,#0
        bxge lr
        mov r0,#0
        svc 0x3C                            // Break

// Gives in r0 a session with the service named at r0.
open_service: push {r4-r5,lr}
        ldm r0,{r2-r4}
        mov r5,#0
        ldr r0,[r9,#SRV]
        ldr r1,=0x00050100
        bl send
        bl check
        ldr r0,[r10,#12]
        pop {r4-r5,pc}

// Sends the message r1 to r7, to GSP or to the session r0. Gives the result in r0.
send_gsp: ldr r0,[r9,#GSP]
send:   stm r10,{r1-r7}
send_as_it_is: svc 0x32
        cmp r0,#0
        ldrge r0,[r10,#4]
        bx lr

// The same to APT, which has few sessions to give: each is opened under its lock for one message.
send_apt: push {r0-r7,lr}
        ldr r0,[r9,#LOCK]
        mvn r2,#0
        mvn r3,#0
        cmp r0,#0
        svcne 0x24
        adr r0,n.apt
        bl open_service
        str r0,[sp]
        ldm sp,{r0-r7}
        bl send
        ldr r0,[sp]
        svc 0x23                            // CloseHandle
        ldr r0,[r9,#LOCK]
        cmp r0,#0
        svcne 0x14                          // ReleaseMutex
        pop {r0-r7,pc}

receive_parameter: ldr r0,=0x1000<<14|2
        add r1,r9,#RECEIVED
        str r0,[r10,#0x100]
        str r1,[r10,#0x104]
        ldr r1,=0x000D0080
        mov r2,#APPLICATION
        mov r3,#0x1000
        b send_apt

// Leaves on Start, HOME, the power button or an order to close; and declines to sleep.
attend: push {r4-r7,lr}
        ldr r0,=HID_PAGE
        ldr r0,[r0,#0x1C]
        tst r0,#8
        bne leave
        ldr r0,[r9,#NOTIFIED]
        mov r2,#0
        mov r3,#0
        svc 0x24
        cmp r0,#0
        popne {r4-r7,pc}
        ldr r1,=0x000B0040                  // InquireNotification
        mov r2,#APPLICATION
        bl send_apt
        ldr r4,[r10,#8]
        cmp r4,#3
        ldreq r1,=0x003E0080                // ReplySleepQuery: no
        moveq r3,#0
        bleq send_apt
        cmp r4,#1
        cmpne r4,#2
        cmpne r4,#7
        cmpne r4,#8
        cmpne r4,#11
        popne {r4-r7,pc}
        mov r8,#0
        b l.close

leave:  ldr r8,run_flags
l.close: mov r1,#0x00140000                 // UnregisterInterruptRelayQueue
        bl send_gsp
        mov r1,#0x00170000                  // ReleaseRight
        bl send_gsp
        bl receive_parameter                // one left unread would keep the application open
        mov r3,#0
        mov r4,#0
        mov r5,#0
        tst r8,#4
        bne l.launcher
        ldr r1,=0x00220040                  // PrepareToCloseApplication
        mov r2,#1
        bl send_apt
        ldr r1,=0x00270044                  // CloseApplication
        mov r2,#0
        mov r5,#2
        mov r6,#0
        bl send_apt
        svc 0x03
l.launcher: ldr r1,=0x00310100              // PrepareToDoApplicationJump, to ourselves: Luma3DS's launcher
        mov r2,#2
        bl send_apt
        ldr r1,=0x00320084
        mov r2,#0
        mov r4,#2
        ldr r6,=0x802
        mov r7,#0
        bl send_apt
        svc 0x03

        .pool
