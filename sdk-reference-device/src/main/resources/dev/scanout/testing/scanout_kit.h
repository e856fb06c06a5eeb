/* Reads the values that Scanout's contracts describe, and sends an encoder's bytes back. C99.
 *
 *     while (scanout_next())
 *         scanout_put32(scanout_int("vertices.size"));
 *
 * The same program serves Encoder.command and Encoder.running. Each path is a printf format, as in
 * scanout_float("vertices.%d.x", i). A path that the value lacks, or text of the wrong kind, ends the program
 * with the reason on standard error and status 2. Standard output belongs to this header.
 */
#ifndef SCANOUT_KIT_H
#define SCANOUT_KIT_H

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

static struct {
    char *lines; /* each "path=text" ends with a NUL */
    size_t size, room, last;
    int open, running;
    char path[256];
} scanout_value;

static inline void scanout_fail(const char *reason)
{
    fprintf(stderr, "%s: %s\n", scanout_value.path, reason);
    exit(2);
}

/* Ends the answer to the value before, and reads the next. Returns 0 when there are no more. */
static inline int scanout_next(void)
{
    int c, previous = '\n';
#ifdef _WIN32
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    if (scanout_value.open && scanout_value.running)
        putchar('\n');
    fflush(stdout);
    scanout_value.size = scanout_value.last = 0;
    while ((c = getchar()) != EOF && (c != '\n' || previous != '\n')) {
        if (scanout_value.size + 2 > scanout_value.room) {
            scanout_value.room = 2 * scanout_value.room + 4096;
            scanout_value.lines = (char *)realloc(scanout_value.lines, scanout_value.room);
            if (!scanout_value.lines)
                scanout_fail("out of memory");
        }
        scanout_value.lines[scanout_value.size++] = c == '\n' ? '\0' : (char)c;
        scanout_value.lines[scanout_value.size] = '\0';
        previous = c;
    }
    scanout_value.running = c != EOF;
    return scanout_value.open = scanout_value.size > 0;
}

/* The text at scanout_value.path or, if asked, of a line below it. The search starts where the last one ended. */
static inline const char *scanout_find(int or_below)
{
    size_t length = strlen(scanout_value.path), at = scanout_value.last, seen = 0;
    while (seen < scanout_value.size) {
        const char *line = scanout_value.lines + at;
        size_t step = strlen(line) + 1;
        if (!strncmp(line, scanout_value.path, length) && (line[length] == '=' || (or_below && line[length] == '.'))) {
            scanout_value.last = at;
            return line + length + 1;
        }
        seen += step;
        at = at + step < scanout_value.size ? at + step : 0;
    }
    return NULL;
}

static inline const char *scanout_need(void)
{
    const char *text = scanout_find(0);
    if (!text)
        scanout_fail("the value has no such path");
    return text;
}

#define SCANOUT_FORMAT_PATH(path)                                          \
    do {                                                                   \
        va_list rest;                                                      \
        va_start(rest, path);                                              \
        vsnprintf(scanout_value.path, sizeof scanout_value.path, path, rest); \
        va_end(rest);                                                      \
    } while (0)

/* Whether a part is there: one that is null has no lines. */
static inline int scanout_has(const char *path, ...)
{
    SCANOUT_FORMAT_PATH(path);
    return scanout_find(1) != NULL;
}

/* The text itself, until the next value is read. */
static inline const char *scanout_text(const char *path, ...)
{
    SCANOUT_FORMAT_PATH(path);
    return scanout_need();
}

/* A whole number, a colour as 0xAARRGGBB, or a flag as 0 or 1. */
static inline long long scanout_int(const char *path, ...)
{
    const char *text;
    char *end;
    long long number;
    SCANOUT_FORMAT_PATH(path);
    text = scanout_need();
    if (!strcmp(text, "true") || !strcmp(text, "false"))
        return *text == 't';
    number = strtoll(text, &end, 0);
    if (end == text || *end)
        scanout_fail("it is not a whole number");
    return number;
}

static inline double scanout_double(const char *path, ...)
{
    char *end;
    double number;
    SCANOUT_FORMAT_PATH(path);
    number = strtod(scanout_need(), &end);
    if (*end)
        scanout_fail("it is not a number");
    return number;
}

static inline float scanout_float(const char *path, ...)
{
    char *end;
    float number;
    SCANOUT_FORMAT_PATH(path);
    number = strtof(scanout_need(), &end);
    if (*end)
        scanout_fail("it is not a number");
    return number;
}

/* The place, from 0, of an enum's name among names that spaces divide: scanout_choice("OFF - INSIDE OUTSIDE", path). */
static inline unsigned scanout_choice(const char *names, const char *path, ...)
{
    const char *text;
    unsigned place = 0;
    SCANOUT_FORMAT_PATH(path);
    text = scanout_need();
    for (; *names; place++) {
        size_t length = strcspn(names, " ");
        if (length == strlen(text) && !strncmp(names, text, length))
            return place;
        names += length + strspn(names + length, " ");
    }
    scanout_fail("it is none of the choices");
    return 0;
}

/* Copies the bytes of a list or a level, and returns how many there are. */
static inline size_t scanout_bytes(void *to, size_t room, const char *path, ...)
{
    const char *text;
    size_t count, i;
    SCANOUT_FORMAT_PATH(path);
    text = scanout_need();
    count = strlen(text) / 2;
    if (count > room)
        scanout_fail("there is no room for its bytes");
    for (i = 0; i < count; i++) {
        char digits[3] = {text[2 * i], text[2 * i + 1], '\0'}, *end;
        ((unsigned char *)to)[i] = (unsigned char)strtoul(digits, &end, 16);
        if (*end)
            scanout_fail("it is not bytes");
    }
    return count;
}

/* These add to the answer. Words go out little-endian. */
static inline void scanout_put(const void *bytes, size_t count)
{
    const unsigned char *next = (const unsigned char *)bytes;
    for (; count; count--, next++)
        printf(scanout_value.running ? "%02x" : "%c", *next);
}

static inline void scanout_put32(uint32_t word)
{
    unsigned char bytes[4] = {(unsigned char)word, (unsigned char)(word >> 8), (unsigned char)(word >> 16),
                              (unsigned char)(word >> 24)};
    scanout_put(bytes, 4);
}

static inline void scanout_put_float(float number)
{
    uint32_t word;
    memcpy(&word, &number, 4);
    scanout_put32(word);
}

#endif
