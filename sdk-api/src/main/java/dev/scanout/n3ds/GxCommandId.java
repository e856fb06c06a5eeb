package dev.scanout.n3ds;

/** Byte 0 of a GX command, in the order of its codes. */
public enum GxCommandId {
    /** See {@link RequestDma}. */
    REQUEST_DMA,
    /** See {@link ProcessCommandList}. */
    PROCESS_COMMAND_LIST,
    /** See {@link MemoryFill}. */
    MEMORY_FILL,
    /** See {@link DisplayTransfer}. */
    DISPLAY_TRANSFER,
    /** See {@link TextureCopy}. */
    TEXTURE_COPY,
    /** See {@link FlushCacheRegions}. */
    FLUSH_CACHE_REGIONS
}
