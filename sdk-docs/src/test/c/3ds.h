/* The calls of libctru that the manual uses. The GPU sees only what is flushed, and the program ends after two frames. */
#include <stdbool.h>
#include "stand_in.h"

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
enum { GFX_TOP };
enum { GFX_LEFT };
enum { GX_FILL_TRIGGER = 0x001, GX_FILL_32BIT_DEPTH = 0x200 };
enum { GX_TRANSFER_FMT_RGBA8, GX_TRANSFER_FMT_RGB8 };

#define GX_BUFFER_DIM(width, height) ((u32)(height) << 16 | (width))
#define GX_TRANSFER_IN_FORMAT(format) ((format) << 8)
#define GX_TRANSFER_OUT_FORMAT(format) ((format) << 12)

#define HEAP 0x15000000u
#define HEAP_IN_FCRAM 0x21000000u
#define WORD(pointer) ((u32)(uintptr_t)(pointer))

static inline void *take(uintptr_t *next, size_t bytes, size_t alignment)
{
    uintptr_t start = (*next + alignment - 1) & -alignment;
    *next = start + bytes;
    return (void *)start;
}

static inline void *linearMemAlign(size_t bytes, size_t alignment)
{
    static uintptr_t next = HEAP + 4;
    return take(&next, bytes, alignment < 16 ? 16 : alignment);
}

static inline void *vramMemAlign(size_t bytes, size_t alignment)
{
    static uintptr_t next = 0x1F300004;
    return take(&next, bytes, alignment);
}

static inline void gfxInitDefault(void)
{
    map_at(HEAP, 1 << 20);
    printf("scanout-trace 1\nmachine 3ds\n");
}

static inline bool aptMainLoop(void)
{
    static int frames;
    return frames++ < 2;
}

/* There is one framebuffer, the one that is shown, so a swap has nothing to do. */
static inline u8 *gfxGetFramebuffer(int screen, int side, u16 *width, u16 *height)
{
    require(screen == GFX_TOP && side == GFX_LEFT && !width && !height, "only the top screen stands in");
    return (u8 *)(uintptr_t)FRAMEBUFFER;
}

static inline void gfxSwapBuffersGpu(void) {}

static inline void gfxExit(void) {}

static inline void GSPGPU_FlushDataCache(const void *data, u32 bytes)
{
    print_block("load", WORD(data) - HEAP + HEAP_IN_FCRAM, data, bytes);
}

static inline void GX_MemoryFill(u32 *start0, u32 value0, u32 *end0, u16 control0,
                                 u32 *start1, u32 value1, u32 *end1, u16 control1)
{
    printf("gx 0x01000102 %u %u %u %u %u %u %u\n", WORD(start0), value0, WORD(end0), WORD(start1), value1, WORD(end1),
           (u32)control1 << 16 | control0);
}

static inline void GX_ProcessCommandList(u32 *list, u32 bytes, u8 flags)
{
    printf("gx 0x01000101 %u %u %u 0 0 0 %u\n", WORD(list), bytes, flags & 1u, flags >> 1 & 1u);
}

static inline void GX_DisplayTransfer(u32 *from, u32 from_size, u32 *to, u32 to_size, u32 flags)
{
    printf("gx 0x01000103 %u %u %u %u %u 0 0\n", WORD(from), WORD(to), from_size, to_size, flags);
}

#define gspWaitForPSC0() puts("wait psc0")
#define gspWaitForP3D() puts("wait p3d")
#define gspWaitForPPF() puts("wait ppf")
#define gspWaitForVBlank() puts("wait vblank-top")
