package dev.scanout.export;

/** The top of an exported trace: the port macros of each machine, and their defaults. */
final class Ports {
    private static final String COMMON = """

            /*
             * A port defines these macros: before including this file, or in a header named by -DSCANOUT_PORT='"port.h"'.
             * Addresses and values are uint32_t; words is a const uint32_t array, aligned and padded to 32 bytes.
             *
             *   SCANOUT_READ32(address)
             *   SCANOUT_WRITE8(address, value), SCANOUT_WRITE16(address, value), SCANOUT_WRITE32(address, value)
             *   SCANOUT_LOAD(address, words, bytes)    copy to consecutive addresses
            %s *
             * These have defaults:
             *
             *   SCANOUT_STREAM(address, words, bytes)  write each word to the one address
             *   SCANOUT_POLL(address, mask, value)     read until the register, under the mask, is the value
             *   SCANOUT_FRAME(screen, name)            where the trace takes a picture: wait for a vertical blank
             *   SCANOUT_DUMP(address, bytes, name)     where the trace reads back: drop the data
             *
             * A trace starts from power-on, when memory is zero. Clear any that it uses without writing.
             */

            %s
            #ifdef SCANOUT_PORT
            #include SCANOUT_PORT
            #endif
            %s
            #if !defined(SCANOUT_WRITE32)
            #error "this trace needs a port: see the comment at the top of the file"
            #endif

            #ifndef SCANOUT_STREAM
            #define SCANOUT_STREAM(address, words, bytes) \\
                do { for (uint32_t i_ = 0; i_ < (bytes) / 4; i_++) SCANOUT_WRITE32(address, (words)[i_]); } while (0)
            #endif
            #ifndef SCANOUT_POLL
            #define SCANOUT_POLL(address, mask, value) do { } while ((SCANOUT_READ32(address) & (mask)) != (value))
            #endif
            #ifndef SCANOUT_FRAME
            #define SCANOUT_FRAME(screen, name) \\
                do { %s } while (0)
            #endif
            #ifndef SCANOUT_DUMP
            #define SCANOUT_DUMP(address, bytes, name) \\
                do { %s } while (0)
            #endif
            """;

    private static final String SH4 = """

            #if defined(__sh__) && !defined(SCANOUT_WRITE32)
            #define SCANOUT_READ32(address) (*(volatile uint32_t *)(address))
            #define SCANOUT_WRITE32(address, value) (*(volatile uint32_t *)(address) = (value))
            #define SCANOUT_WRITE16(address, value) (*(volatile uint16_t *)(address) = (uint16_t)(value))
            #define SCANOUT_WRITE8(address, value) scanout_write8(address, value)
            #ifndef SCANOUT_LOAD
            #define SCANOUT_LOAD(address, words, bytes) scanout_load(address, words, bytes)
            #endif
            #ifndef SCANOUT_BURST
            #define SCANOUT_BURST(address, words, bytes) scanout_burst(address, words, bytes)
            #endif

            /* Video memory takes no byte writes. */
            static inline void scanout_write8(uint32_t address, uint32_t value)
            {
                volatile uint16_t *half = (volatile uint16_t *)(address & ~1u);
                *half = (uint16_t)(address & 1 ? (*half & 0x00FF) | value << 8 : (*half & 0xFF00) | value);
            }

            static inline void scanout_load(uint32_t address, const uint32_t *words, uint32_t bytes)
            {
                uint32_t done = 0;
                for (; address % 4 == 0 && done + 4 <= bytes; done += 4)
                    SCANOUT_WRITE32(address + done, words[done / 4]);
                for (; done < bytes; done++)
                    scanout_write8(address + done, ((const uint8_t *)words)[done]);
            }

            /* Through the store queues, with the MMU off. */
            static inline void scanout_burst(uint32_t address, const uint32_t *words, uint32_t bytes)
            {
                volatile uint32_t *queue = (volatile uint32_t *)(0xE0000000u | (address & 0x03FFFFE0u));
                SCANOUT_WRITE32(0xFF000038u, address >> 24 & 0x1C); /* QACR0 */
                SCANOUT_WRITE32(0xFF00003Cu, address >> 24 & 0x1C); /* QACR1 */
                for (; bytes > 0; bytes -= 32, queue += 8) {
                    for (int i = 0; i < 8; i++)
                        queue[i] = *words++;
                    __asm__ __volatile__("pref @%0" : : "r"(queue) : "memory");
                }
                /* A write to a queue stalls until that queue has been sent. */
                SCANOUT_WRITE32(0xE0000000u, 0);
                SCANOUT_WRITE32(0xE0000020u, 0);
            }
            #endif
            """;

    private static final String DMA_DEFAULT = """
            #ifndef SCANOUT_DMA_ADDRESS
            #define SCANOUT_DMA_ADDRESS(address) (address)
            #endif
            """;

    /** Reading a card's registers can take words from a FIFO, so it is done even when nobody wants them. */
    private static final String READ_REGISTERS =
            "for (uint32_t i_ = 0; (address) < 0x01000000u && i_ + 4 <= (bytes); i_ += 4) SCANOUT_POLL((address) + i_, 0u, 0u);";

    static final String DREAMCAST = port(
            """
             *   SCANOUT_BURST(address, words, bytes)   send a multiple of 32 bytes by the store queues or DMA, and wait
             *
             * On an SH-4 all of those have defaults. Waits poll SB_ISTNRM and clear its bits, so disable interrupts: a
             * handler that cleared one first would leave the wait hanging.
            """,
            SH4,
            "SCANOUT_WRITE32(0xA05F6900u, 8u); SCANOUT_POLL(0xA05F6900u, 8u, 8u); SCANOUT_WRITE32(0xA05F6900u, 8u);",
            "");

    static final String N3DS = port("""
             *   SCANOUT_FLUSH(address, bytes)          write the data cache back to FCRAM
             *   SCANOUT_INVALIDATE(address, bytes)     drop what the data cache holds of FCRAM
             *   SCANOUT_GX(words)                      queue a GX command, waiting for room
             *   SCANOUT_WAIT(event, next)              as libctru's gspWaitForEvent
             *
             * Addresses are physical, but those inside GX commands are virtual. Screens are 0 top, 1 top right, 2 bottom.
            """, "", "SCANOUT_WAIT((screen) == 2 ? 3 : 2, 1);", "");

    static final String NV1 =
            port("""
             *
             * Addresses are offsets in the card's 32 MiB window.
            """, "", "SCANOUT_POLL(0x600200u, 1u, 0u); SCANOUT_POLL(0x600200u, 1u, 1u);", READ_REGISTERS);

    static final String PERMEDIA2 = port(
            """
             *   SCANOUT_DMA_ADDRESS(address)           where the card sees that host memory; by default, the same
             *
             * The control region is at 0, video memory at 0x01000000, and the host's memory for DMA at 0x10000000.
            """,
            DMA_DEFAULT,
            "SCANOUT_WRITE32(0x10u, 0x10u); SCANOUT_POLL(0x10u, 0x10u, 0x10u); SCANOUT_WRITE32(0x10u, 0x10u);",
            READ_REGISTERS);

    private Ports() {}

    private static String port(String macros, String defaults, String frame, String dump) {
        return COMMON.formatted(macros, CText.PRELUDE, defaults, frame, dump);
    }
}
