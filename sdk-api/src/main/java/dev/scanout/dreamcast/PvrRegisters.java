package dev.scanout.dreamcast;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The PowerVR2's registers, at their uncached addresses. The fields of each cover just the bits that read back on a console. */
public final class PvrRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("PowerVR2 registers", 0xA05F8000);

    public static final Register ID = T.register(0x000, "ID", Access.READ_ONLY, "The chip's identity, 0x17FD11DB.");

    public static final Register REVISION = T.register(0x004, "REVISION", Access.READ_ONLY, "Its revision, 0x11.");

    public static final Register SOFTRESET =
            T.register(0x008, "SOFTRESET", "Holds units in reset; all are at power-on.");
    public static final Field RESET_TA = T.flag(0, "ta", "The Tile Accelerator.");
    public static final Field RESET_RENDERER = T.flag(1, "renderer", "The ISP and the TSP.");
    public static final Field RESET_MEMORY = T.flag(2, "memory", "The memory interface.");

    public static final Register STARTRENDER =
            T.register(0x014, "STARTRENDER", Access.WRITE_ONLY, "Any write starts a render.");

    public static final Register PARAM_BASE = T.register(0x020, "PARAM_BASE", "Where the renderer finds parameters.");
    public static final Field PARAM_ADDRESS =
            T.address(23, 20, "address", "The megabyte that object pointers count from.");

    public static final Register REGION_BASE = T.register(0x02C, "REGION_BASE", "Where the renderer finds its tiles.");
    public static final Field REGION_ADDRESS = T.address(23, 2, "address", "The region array, 32-bit path.");

    public static final Register SPAN_SORT_CFG =
            T.register(0x030, "SPAN_SORT_CFG", "The span sorter between the ISP and the TSP.");
    public static final Field SPAN_SORT = T.flag(0, "spanSort", "Sort spans by polygon.");
    public static final Field OFFSET_SORT = T.flag(8, "offsetSort", "Sort them by offset too.");
    public static final Field SPAN_CACHE_BYPASS = T.flag(16, "cacheBypass", "Bypass the TSP's cache.");

    public static final Register VO_BORDER_COL = T.register(0x040, "VO_BORDER_COL", "The colour around the picture.");
    public static final Field BORDER_RGB = T.hex(23, 0, "rgb", "The colour.");
    public static final Field BORDER_CHROMA = T.flag(24, "chroma", "The border's chroma key bit.");

    public static final Register FB_R_CTRL = T.register(0x044, "FB_R_CTRL", "How the framebuffer is shown.");
    public static final Field READ_ENABLE = T.flag(0, "enable", "Show the framebuffer, not only the border.");
    public static final Field READ_LINE_DOUBLE = T.flag(1, "lineDouble", "Send each line twice.");
    public static final EnumField<DisplayFormat> READ_FORMAT =
            T.choice(3, 2, "format", DisplayFormat.class, "The pixel format.");
    public static final Field READ_CONCAT =
            T.unsigned(6, 4, "concat", "The low bits given to 5-bit and 6-bit channels.");
    public static final Field READ_CHROMA_THRESHOLD =
            T.unsigned(15, 8, "chromaThreshold", "The alpha for the chroma key.");
    public static final Field READ_STRIP_SIZE = T.unsigned(21, 16, "stripSize", "The size of the strip buffer.");
    public static final Field READ_STRIP_BUFFER = T.flag(22, "stripBuffer", "Render and show in strips.");
    public static final Field READ_FULL_CLOCK =
            T.flag(23, "fullClock", "A 27 MHz pixel clock, for VGA; else 13.5 MHz.");

    public static final Register FB_W_CTRL = T.register(0x048, "FB_W_CTRL", "How rendered pixels are stored.");
    public static final EnumField<RenderFormat> WRITE_FORMAT =
            T.choice(2, 0, "format", RenderFormat.class, "The pixel format.");
    public static final Field WRITE_DITHER = T.flag(3, "dither", "Dither the 16-bit formats.");
    public static final Field WRITE_K = T.unsigned(15, 8, "k", "The top bits of the K formats.");
    public static final Field WRITE_ALPHA_THRESHOLD =
            T.unsigned(23, 16, "alphaThreshold", "The alpha that sets ARGB1555's top bit.");

    public static final Register FB_W_LINESTRIDE = T.register(0x04C, "FB_W_LINESTRIDE", "The render target's pitch.");
    public static final Field WRITE_STRIDE = T.unsigned(8, 0, "stride", "Bytes from line to line, divided by 8.");

    public static final Register FB_R_SOF1 = T.register(0x050, "FB_R_SOF1", "The picture shown, or its first field.");
    public static final Field READ_ADDRESS_1 = T.address(23, 2, "address", "The first pixel, 32-bit path.");

    public static final Register FB_R_SOF2 = T.register(0x054, "FB_R_SOF2", "The second field shown.");
    public static final Field READ_ADDRESS_2 = T.address(23, 2, "address", "The first pixel, 32-bit path.");

    public static final Register FB_R_SIZE = T.register(0x05C, "FB_R_SIZE", "How much is shown.");
    public static final Field READ_LAST_WORD = T.unsigned(9, 0, "lastWord", "Words in a line, less one.");
    public static final Field READ_LAST_LINE = T.unsigned(19, 10, "lastLine", "Lines in a field, less one.");
    public static final Field READ_MODULO = T.unsigned(29, 20, "modulo", "Words skipped after a line, plus one.");

    public static final Register FB_W_SOF1 = T.register(0x060, "FB_W_SOF1", "The render target, or its first field.");
    public static final Field WRITE_ADDRESS_1 = T.address(23, 2, "address", "The first pixel.");
    public static final Field WRITE_TEXTURE_PATH_1 = T.flag(24, "texturePath", "The address is in the 64-bit path.");

    public static final Register FB_W_SOF2 = T.register(0x064, "FB_W_SOF2", "The render target's second field.");
    public static final Field WRITE_ADDRESS_2 = T.address(23, 2, "address", "The first pixel.");
    public static final Field WRITE_TEXTURE_PATH_2 = T.flag(24, "texturePath", "The address is in the 64-bit path.");

    public static final Register FB_X_CLIP = T.register(0x068, "FB_X_CLIP", "The columns that are written.");
    public static final Field CLIP_FIRST_X = T.unsigned(10, 0, "first", "The first.");
    public static final Field CLIP_LAST_X = T.unsigned(26, 16, "last", "The last.");

    public static final Register FB_Y_CLIP = T.register(0x06C, "FB_Y_CLIP", "The rows that are written.");
    public static final Field CLIP_FIRST_Y = T.unsigned(9, 0, "first", "The first.");
    public static final Field CLIP_LAST_Y = T.unsigned(25, 16, "last", "The last.");

    public static final Register FPU_SHAD_SCALE = T.register(0x074, "FPU_SHAD_SCALE", "What modifier volumes do.");
    public static final Field SHADOW_SCALE =
            T.unsigned(7, 0, "scale", "Colours in a volume are scaled by this over 256.");
    public static final Field SHADOW_INTENSITY =
            T.flag(8, "intensity", "Volumes scale colours; else they pick the second parameter set.");

    public static final Register FPU_CULL_VAL = T.register(0x078, "FPU_CULL_VAL", "The size of a small triangle.");
    public static final Field CULL_THRESHOLD = T.floatBits(30, 0, "threshold", "Twice the area, in pixels.");

    public static final Register FPU_PARAM_CFG =
            T.register(0x07C, "FPU_PARAM_CFG", "How the renderer reads its lists.");
    public static final Field FIRST_POINTER_BURST =
            T.unsigned(3, 0, "firstPointerBurst", "The first burst of object pointers.");
    public static final Field POINTER_BURST =
            T.unsigned(7, 4, "pointerBurst", "Later bursts; must be less than the block size.");
    public static final Field ISP_BURST_THRESHOLD =
            T.unsigned(13, 8, "ispBurstThreshold", "When ISP parameters are fetched.");
    public static final Field TSP_BURST_THRESHOLD =
            T.unsigned(19, 14, "tspBurstThreshold", "When TSP parameters are fetched.");
    public static final Field PARAM_CFG_RESERVED = T.flag(20, "reserved", "Reads back; no known effect.");
    public static final Field SIX_WORD_REGIONS =
            T.flag(21, "sixWordRegions", "Region entries have a punch-through list.");

    public static final Register HALF_OFFSET =
            T.register(0x080, "HALF_OFFSET", "What is sampled at centres, not corners.");
    public static final Field CENTER_DEPTH = T.flag(0, "depth", "Coverage and depth.");
    public static final Field CENTER_SHADING = T.flag(1, "shading", "Colours and texture coordinates.");
    public static final Field CENTER_TEXELS = T.flag(2, "texels", "Texels.");

    public static final Register FPU_PERP_VAL =
            T.register(0x084, "FPU_PERP_VAL", "The limit for triangles seen edge on.");
    public static final Field PERPENDICULAR_THRESHOLD = T.floatBits(30, 0, "threshold", "Drivers write 0.");

    public static final Register ISP_BACKGND_D =
            T.register(0x088, "ISP_BACKGND_D", "The depth that a tile is cleared to.");
    public static final Field BACKGROUND_DEPTH = T.floatBits(31, 4, "depth", "As 1/w.");

    public static final Register ISP_BACKGND_T =
            T.register(0x08C, "ISP_BACKGND_T", "The polygon that a tile is cleared to.");
    public static final Field BACKGROUND_FIRST_VERTEX =
            T.unsigned(2, 0, "firstVertex", "Its first vertex in the strip.");
    public static final Field BACKGROUND_OFFSET = T.hex(23, 3, "offset", "Words from PARAM_BASE.");
    public static final Field BACKGROUND_SKIP = T.unsigned(26, 24, "skip", "A vertex's words after z.");
    public static final Field BACKGROUND_SHADOW = T.flag(27, "shadow", "Modifier volumes affect it.");
    public static final Field BACKGROUND_CACHE_BYPASS = T.flag(28, "cacheBypass", "Do not cache its parameters.");

    public static final Register ISP_FEED_CFG =
            T.register(0x098, "ISP_FEED_CFG", "Translucent and punch-through sorting.");
    public static final Field FEED_PRESORTED = T.flag(0, "presorted", "With five-word region entries, do not sort.");
    public static final Field FEED_DISCARD = T.flag(3, "discard", "Drop polygons that need no further pass.");
    public static final Field FEED_PUNCH_THROUGH_CHUNK =
            T.unsigned(13, 4, "punchThroughChunk", "The ISP cache's share for punch-through.");
    public static final Field FEED_TRANSLUCENT_CACHE = T.unsigned(23, 14, "translucentCache", "Its share for sorting.");

    public static final Register SDRAM_REFRESH = T.register(0x0A0, "SDRAM_REFRESH", "Video memory refresh.");
    public static final Field REFRESH_INTERVAL = T.hex(7, 0, "interval", "Drivers write 0x20.");

    public static final Register SDRAM_ARB_CFG = T.register(0x0A4, "SDRAM_ARB_CFG", "Video memory arbitration.");
    public static final Field ARBITRATION = T.hex(21, 0, "arbitration", "Drivers leave it alone.");

    public static final Register SDRAM_CFG = T.register(0x0A8, "SDRAM_CFG", "Video memory timing.");
    public static final Field MEMORY_TIMING = T.hex(28, 0, "timing", "Drivers write 0x15D1C951.");

    public static final Register FOG_COL_RAM = T.register(0x0B0, "FOG_COL_RAM", "The colour of table fog.");
    public static final Field TABLE_FOG_RGB = T.hex(23, 0, "rgb", "The colour.");

    public static final Register FOG_COL_VERT = T.register(0x0B4, "FOG_COL_VERT", "The colour of vertex fog.");
    public static final Field VERTEX_FOG_RGB = T.hex(23, 0, "rgb", "The colour.");

    public static final Register FOG_DENSITY =
            T.register(0x0B8, "FOG_DENSITY", "What 1/w is multiplied by to index the fog table.");
    public static final Field DENSITY_EXPONENT = T.signed(7, 0, "exponent", "A power of two.");
    public static final Field DENSITY_MANTISSA = T.unsigned(15, 8, "mantissa", "In 128ths.");

    public static final Register FOG_CLAMP_MAX =
            T.register(0x0BC, "FOG_CLAMP_MAX", "The highest colour of a clamped polygon.");
    public static final Field CLAMP_MAX_ARGB = T.hex(31, 0, "argb", "A limit for each channel.");

    public static final Register FOG_CLAMP_MIN =
            T.register(0x0C0, "FOG_CLAMP_MIN", "The lowest colour of a clamped polygon.");
    public static final Field CLAMP_MIN_ARGB = T.hex(31, 0, "argb", "A limit for each channel.");

    public static final Register SPG_TRIGGER_POS =
            T.register(0x0C4, "SPG_TRIGGER_POS", Access.READ_ONLY, "Where the light gun saw the beam.");
    public static final Field TRIGGER_X = T.unsigned(9, 0, "x", "The clock in the line.");
    public static final Field TRIGGER_Y = T.unsigned(25, 16, "y", "The line.");

    public static final Register SPG_HBLANK_INT = T.register(0x0C8, "SPG_HBLANK_INT", "The horizontal raster event.");
    public static final Field HBLANK_EVENT_LINE = T.unsigned(9, 0, "line", "A line, or a count of lines.");
    public static final EnumField<RasterEvents.HorizontalMode> HBLANK_EVENT_MODE =
            T.choice(13, 12, "mode", RasterEvents.HorizontalMode.class, "On which lines it comes.");
    public static final Field HBLANK_EVENT_CLOCK = T.unsigned(25, 16, "clock", "The clock in the line.");

    public static final Register SPG_VBLANK_INT =
            T.register(0x0CC, "SPG_VBLANK_INT", "The vertical raster events, in lines of a field.");
    public static final Field VBLANK_IN_LINE = T.unsigned(9, 0, "inLine", "The line of the event below the picture.");
    public static final Field VBLANK_OUT_LINE = T.unsigned(25, 16, "outLine", "The line of the event above it.");

    public static final Register SPG_CONTROL = T.register(0x0D0, "SPG_CONTROL", "The sync generator.");
    public static final Field SYNC_H_POSITIVE = T.flag(0, "hPositive", "Horizontal sync is active high.");
    public static final Field SYNC_V_POSITIVE = T.flag(1, "vPositive", "Vertical sync is active high.");
    public static final Field SYNC_COMPOSITE_POSITIVE =
            T.flag(2, "compositePositive", "Composite sync is active high.");
    public static final Field SYNC_LOCK = T.flag(3, "lock", "Lock to an outside sync.");
    public static final Field SYNC_INTERLACE = T.flag(4, "interlace", "Two fields a frame.");
    public static final Field SYNC_FORCE_FIELD_2 = T.flag(5, "forceField2", "Every field is the second.");
    public static final Field SYNC_NTSC = T.flag(6, "ntsc", "NTSC; with neither this nor PAL, VGA.");
    public static final Field SYNC_PAL = T.flag(7, "pal", "PAL.");
    public static final Field SYNC_OUTPUT = T.flag(8, "output", "The chip makes the sync.");
    public static final Field SYNC_COMPOSITE_ON_H =
            T.flag(9, "compositeOnH", "The horizontal pin carries composite sync.");

    public static final Register SPG_HBLANK =
            T.register(0x0D4, "SPG_HBLANK", "Horizontal blanking, outside the border.");
    public static final Field HBLANK_START = T.unsigned(9, 0, "start", "The clock at which it starts.");
    public static final Field HBLANK_END = T.unsigned(25, 16, "end", "The clock at which it ends.");

    public static final Register SPG_LOAD = T.register(0x0D8, "SPG_LOAD", "The size of the whole raster.");
    public static final Field LAST_CLOCK = T.unsigned(9, 0, "lastClock", "Clocks in a line, less one.");
    public static final Field LAST_LINE = T.unsigned(25, 16, "lastLine", "Lines in a frame, less one.");

    public static final Register SPG_VBLANK = T.register(0x0DC, "SPG_VBLANK", "Vertical blanking, outside the border.");
    public static final Field VBLANK_START = T.unsigned(9, 0, "start", "The line at which it starts.");
    public static final Field VBLANK_END = T.unsigned(25, 16, "end", "The line at which it ends.");

    public static final Register SPG_WIDTH = T.register(0x0E0, "SPG_WIDTH", "The widths of the sync pulses.");
    public static final Field HSYNC_WIDTH = T.unsigned(6, 0, "hSync", "Horizontal sync, in clocks less one.");
    public static final Field VSYNC_WIDTH = T.unsigned(11, 8, "vSync", "Vertical sync, in lines of SPG_STATUS.");
    public static final Field BROAD_PULSE_WIDTH = T.unsigned(21, 12, "broad", "The broad pulse, in clocks less one.");
    public static final Field EQUALIZING_PULSE_WIDTH =
            T.unsigned(31, 22, "equalizing", "The equalising pulse, in clocks less one.");

    public static final Register TEXT_CONTROL = T.register(0x0E4, "TEXT_CONTROL", "Settings that all textures share.");
    public static final Field TEXTURE_STRIDE = T.unsigned(4, 0, "stride", "A strided texture's row, in 32 texels.");
    public static final Field TEXTURE_BANK_BIT =
            T.unsigned(12, 8, "bankBit", "The address bit that picks a memory bank.");
    public static final Field TEXTURE_ENDIANNESS =
            T.unsigned(17, 16, "endianness", "The byte order of VQ indices and codes.");

    public static final Register VO_CONTROL = T.register(0x0E8, "VO_CONTROL", "The video output.");
    public static final Field OUTPUT_POLARITIES = T.unsigned(2, 0, "polarities", "Of the two syncs and of blanking.");
    public static final Field OUTPUT_BLANK = T.flag(3, "blank", "Show no picture; set at power-on.");
    public static final Field OUTPUT_FIELD_MODE = T.unsigned(7, 4, "fieldMode", "Where the field flag comes from.");
    public static final Field OUTPUT_PIXEL_DOUBLE = T.flag(8, "pixelDouble", "Send each pixel twice.");
    public static final Field OUTPUT_CLOCK_DELAY = T.unsigned(21, 16, "clockDelay", "Drivers write 22.");

    public static final Register VO_STARTX = T.register(0x0EC, "VO_STARTX", "Where the picture starts in a line.");
    public static final Field START_X = T.unsigned(9, 0, "clock", "Clocks from the horizontal sync.");

    public static final Register VO_STARTY = T.register(0x0F0, "VO_STARTY", "Where the picture starts in a field.");
    public static final Field START_Y_1 = T.unsigned(9, 0, "field1", "Lines from the vertical sync.");
    public static final Field START_Y_2 = T.unsigned(25, 16, "field2", "The same for the second field.");

    public static final Register SCALER_CTL = T.register(0x0F4, "SCALER_CTL", "Scaling as tiles are written out.");
    public static final Field SCALE_VERTICAL =
            T.hex(15, 0, "vertical", "Rendered lines for each one written, in 1,024ths.");
    public static final Field SCALE_HALVE_WIDTH = T.flag(16, "halveWidth", "Average each pair of pixels.");
    public static final Field SCALE_INTERLACE = T.flag(17, "interlace", "Write one field only.");
    public static final Field SCALE_FIELD = T.flag(18, "field", "Which field.");

    public static final Register PAL_RAM_CTRL = T.register(0x108, "PAL_RAM_CTRL", "The palette's format.");
    public static final EnumField<PaletteFormat> PALETTE_FORMAT =
            T.choice(1, 0, "format", PaletteFormat.class, "Of every entry.");

    public static final Register SPG_STATUS = T.register(0x10C, "SPG_STATUS", Access.READ_ONLY, "Where the beam is.");
    public static final Field STATUS_LINE = T.unsigned(9, 0, "line", "The line; interlaced, the half line.");
    public static final Field STATUS_FIELD = T.flag(10, "field", "In the second field.");
    public static final Field STATUS_BLANK = T.flag(11, "blank", "Low while blanking.");
    public static final Field STATUS_HSYNC = T.flag(12, "hSync", "Low in the horizontal sync.");
    public static final Field STATUS_VSYNC = T.flag(13, "vSync", "Low in the vertical sync.");

    public static final Register FB_BURSTCTRL =
            T.register(0x110, "FB_BURSTCTRL", "Framebuffer bursts; drivers write 0x93F39.");
    public static final Field READ_BURST = T.unsigned(5, 0, "readBurst", "The size of a read.");
    public static final Field READ_LATENCY = T.unsigned(15, 8, "readLatency", "The FIFO level that starts one.");
    public static final Field WRITE_BURST = T.unsigned(19, 16, "writeBurst", "The size of a write.");

    public static final Register FB_C_SOF = T.register(0x114, "FB_C_SOF", Access.READ_ONLY, "The picture being shown.");
    public static final Field CURRENT_ADDRESS = T.address(23, 2, "address", "Its first pixel, 32-bit path.");

    public static final Register Y_COEFF = T.register(0x118, "Y_COEFF", "The vertical filter's weights, in 256ths.");
    public static final Field OUTER_WEIGHT = T.unsigned(7, 0, "outer", "The lines above and below.");
    public static final Field CENTER_WEIGHT = T.unsigned(15, 8, "center", "The line itself.");

    public static final Register PT_ALPHA_REF = T.register(0x11C, "PT_ALPHA_REF", "The punch-through test.");
    public static final Field PUNCH_THROUGH_ALPHA =
            T.unsigned(7, 0, "threshold", "The lowest alpha that is drawn; 255 at power-on.");

    public static final Register TA_OL_BASE = T.register(0x124, "TA_OL_BASE", "Where object lists go.");
    public static final Field BLOCKS_ADDRESS = T.address(23, 5, "address", "The first pointer block, 32-bit path.");

    public static final Register TA_ISP_BASE = T.register(0x128, "TA_ISP_BASE", "Where parameters go.");
    public static final Field PARAMETERS_ADDRESS = T.address(23, 2, "address", "The first word, 32-bit path.");

    public static final Register TA_OL_LIMIT = T.register(0x12C, "TA_OL_LIMIT", "Where object lists must end.");
    public static final Field BLOCKS_LIMIT = T.address(23, 5, "address", "The limit of the spare blocks.");

    public static final Register TA_ISP_LIMIT = T.register(0x130, "TA_ISP_LIMIT", "Where parameters must end.");
    public static final Field PARAMETERS_LIMIT = T.address(23, 2, "address", "The first word that is not written.");

    public static final Register TA_NEXT_OPB =
            T.register(0x134, "TA_NEXT_OPB", Access.READ_ONLY, "The next spare pointer block.");
    public static final Field NEXT_BLOCK_WORD = T.hex(23, 0, "word", "Its address divided by 4.");

    public static final Register TA_ITP_CURRENT =
            T.register(0x138, "TA_ITP_CURRENT", Access.READ_ONLY, "The end of the parameters so far.");
    public static final Field NEXT_PARAMETER = T.address(23, 2, "address", "In bytes.");

    public static final Register TA_GLOB_TILE_CLIP = T.register(0x13C, "TA_GLOB_TILE_CLIP", "The grid of 32x32 tiles.");
    public static final Field LAST_TILE_X = T.unsigned(5, 0, "lastX", "Tiles across, less one.");
    public static final Field LAST_TILE_Y = T.unsigned(19, 16, "lastY", "Tiles down, less one.");

    public static final Register TA_ALLOC_CTRL =
            T.register(0x140, "TA_ALLOC_CTRL", "The size of each list's pointer blocks.");
    public static final EnumField<BlockSize> OPAQUE_BLOCKS =
            T.choice(1, 0, "opaque", BlockSize.class, "The opaque list's.");
    public static final EnumField<BlockSize> OPAQUE_MODIFIER_BLOCKS =
            T.choice(5, 4, "opaqueModifier", BlockSize.class, "The opaque modifier list's.");
    public static final EnumField<BlockSize> TRANSLUCENT_BLOCKS =
            T.choice(9, 8, "translucent", BlockSize.class, "The translucent list's.");
    public static final EnumField<BlockSize> TRANSLUCENT_MODIFIER_BLOCKS =
            T.choice(13, 12, "translucentModifier", BlockSize.class, "The translucent modifier list's.");
    public static final EnumField<BlockSize> PUNCH_THROUGH_BLOCKS =
            T.choice(17, 16, "punchThrough", BlockSize.class, "The punch-through list's.");
    public static final Field SPARES_DOWNWARDS = T.flag(20, "downwards", "Spare blocks go to lower addresses.");

    public static final Register TA_LIST_INIT =
            T.register(0x144, "TA_LIST_INIT", Access.WRITE_ONLY, "Starts binning a frame.");
    public static final Field LIST_INIT = T.flag(31, "start", "Load the write positions.");

    public static final Register TA_YUV_TEX_BASE =
            T.register(0x148, "TA_YUV_TEX_BASE", "Where the YUV converter writes.");
    public static final Field YUV_ADDRESS = T.address(23, 3, "address", "A texture, 64-bit path.");

    public static final Register TA_YUV_TEX_CTRL =
            T.register(0x14C, "TA_YUV_TEX_CTRL", "What the YUV converter is sent.");
    public static final Field YUV_LAST_X = T.unsigned(5, 0, "lastX", "Macroblocks across, less one.");
    public static final Field YUV_LAST_Y = T.unsigned(13, 8, "lastY", "Macroblocks down, less one.");
    public static final Field YUV_SEPARATE = T.flag(16, "separate", "Make a 16x16 texture of each.");
    public static final Field YUV_422 = T.flag(24, "yuv422", "The input is 4:2:2, not 4:2:0.");

    public static final Register TA_YUV_TEX_CNT =
            T.register(0x150, "TA_YUV_TEX_CNT", Access.READ_ONLY, "The YUV converter's progress.");
    public static final Field YUV_COUNT = T.unsigned(12, 0, "count", "Macroblocks converted.");

    public static final Register TA_LIST_CONT =
            T.register(0x160, "TA_LIST_CONT", Access.WRITE_ONLY, "Starts binning a further pass of a frame.");
    public static final Field LIST_CONTINUE = T.flag(31, "start", "Keep the parameters so far.");

    public static final Register TA_NEXT_OPB_INIT =
            T.register(0x164, "TA_NEXT_OPB_INIT", "Where spare pointer blocks begin.");
    public static final Field SPARES_ADDRESS = T.address(23, 5, "address", "The first, 32-bit path.");

    public static final Register FOG_TABLE =
            T.array(0x200, "FOG_TABLE", Access.READ_WRITE, 128, 4, "Fog by depth; entry 0 is the farthest.");
    public static final Field FOG_NEAR = T.unsigned(7, 0, "near", "The fog at the entry's near end.");
    public static final Field FOG_FAR = T.unsigned(15, 8, "far", "The fog at its far end.");

    public static final Register TA_OL_POINTERS =
            T.array(0x600, "TA_OL_POINTERS", Access.READ_ONLY, 600, 4, "The Tile Accelerator's state for each tile.");

    public static final Register PALETTE_RAM = T.array(
            0x1000, "PALETTE_RAM", Access.READ_WRITE, 1024, 4, "The palette; a 16-bit entry is in the low half.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private PvrRegisters() {}
}
