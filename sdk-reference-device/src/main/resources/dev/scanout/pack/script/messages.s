
// What the report says, on either console.

t.player: .asciz "player"
t.passed: .asciz ": ok"
t.failed: .asciz ": FAIL: "
t.differ: .asciz " bytes differ, the first at offset "
t.timeout: .asciz ": FAIL: no end to the wait on line "
t.total: .asciz " passed, "
t.end:  .asciz " failed"
