/* The calls of KallistiOS that the manual uses. A scene is one stream, and the program ends after two. */
#include <string.h>
#include "stand_in.h"

typedef void *pvr_ptr_t;
enum { PVR_LIST_OP_POLY };

#define REGISTERS 0xA05F8000u
#define REGISTER_WORDS 0x800
#define UNWRITTEN 0xA5A5A5A5u

static unsigned char scene[1 << 16];
static size_t scene_bytes;
static enum { OFF, IDLE, READY, IN_SCENE, IN_LIST } stage;

static inline void step(int from, int to, const char *rule)
{
    require((int)stage == from, rule);
    stage = to;
}

static inline int pvr_init_defaults(void)
{
    step(OFF, IDLE, "the PVR is started once");
    map_at(REGISTERS, 4 * REGISTER_WORDS);
    memset((void *)(uintptr_t)REGISTERS, UNWRITTEN & 0xFF, 4 * REGISTER_WORDS);
    printf("scanout-trace 1\nmachine dreamcast\n");
    return 0;
}

static inline pvr_ptr_t pvr_mem_malloc(size_t bytes)
{
    static uintptr_t next = 0xA4600020;
    require(stage != OFF, "the PVR is started before its memory is asked for");
    next += (bytes + 31) & -32;
    return (pvr_ptr_t)(next - ((bytes + 31) & -32));
}

static inline void pvr_txr_load(const void *from, pvr_ptr_t to, size_t bytes)
{
    require(bytes % 32 == 0, "a texture is whole bursts");
    print_block("load", (uint32_t)(uintptr_t)to, from, bytes);
}

static inline int pvr_wait_ready(void)
{
    step(IDLE, READY, "the last scene is finished before the wait");
    return 0;
}

static inline void pvr_scene_begin(void)
{
    step(READY, IN_SCENE, "a scene waits for the PVR");
    scene_bytes = 0;
}

static inline int pvr_list_begin(int list)
{
    step(IN_SCENE, IN_LIST, "a list is within a scene");
    return list;
}

static inline int pvr_prim(const void *data, size_t bytes)
{
    require(stage == IN_LIST && bytes % 32 == 0 && (uintptr_t)data % 8 == 0, "primitives are aligned, whole and in a list");
    require(scene_bytes + bytes <= sizeof scene, "the scene is small");
    memcpy(scene + scene_bytes, data, bytes);
    scene_bytes += bytes;
    return 0;
}

static inline int pvr_list_finish(void)
{
    static const uint64_t end_of_list[4];
    pvr_prim(end_of_list, sizeof end_of_list);
    stage = IN_SCENE;
    return 0;
}

static inline int pvr_scene_finish(void)
{
    static int scenes;
    const uint32_t *registers = (const uint32_t *)(uintptr_t)REGISTERS;
    step(IN_SCENE, IDLE, "a scene's lists are finished");
    for (unsigned i = 0; i < REGISTER_WORDS; i++)
        if (registers[i] != UNWRITTEN)
            printf("write32 %u %u\n", REGISTERS + 4 * i, registers[i]);
    print_block("stream", 0x10000000, scene, scene_bytes);
    if (++scenes == 2)
        exit(0);
    return 0;
}
