/* What both stand-ins share. Each prints, as a trace's statements, what the library's calls would do to the chip. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

static inline void require(int holds, const char *rule)
{
    if (!holds) {
        fprintf(stderr, "broken: %s\n", rule);
        exit(1);
    }
}

/* Memory at the address that the console has it. A store to any other address ends the program. */
static inline void map_at(uintptr_t address, size_t bytes)
{
    void *got = mmap((void *)address, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (got != (void *)address)
        exit(NO_ROOM);
}

static inline void print_block(const char *verb, uint32_t address, const void *data, size_t bytes)
{
    static unsigned count;
    char name[32];
    FILE *file;
    sprintf(name, "block-%u.bin", count++);
    file = fopen(name, "wb");
    require(file && fwrite(data, 1, bytes, file) == bytes && !fclose(file), "a block is saved");
    printf("%s %u %s\n", verb, address, name);
}
