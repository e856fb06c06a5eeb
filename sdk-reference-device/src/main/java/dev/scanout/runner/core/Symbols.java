package dev.scanout.runner.core;

import dev.scanout.internal.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A program's functions and variables, under the names that its source gives them. */
public final class Symbols {
    public static final Symbols NONE = new Symbols(List.of());

    /** How far a label with no size, as assembly has them, is taken to reach. */
    private static final int LABEL_REACH = 0x1000;

    private final NavigableMap<Integer, Symbol> code = new TreeMap<>(Integer::compareUnsigned);
    private final Map<String, Symbol> byName = new HashMap<>();

    public record Symbol(String name, int address, int size, boolean isCode) {}

    /** Of two with one name, the later wins: in an ELF file, globals follow locals. */
    public Symbols(List<Symbol> symbols) {
        for (Symbol symbol : symbols) {
            byName.put(symbol.name(), symbol);
            if (symbol.isCode()) {
                code.merge(symbol.address(), symbol, (old, next) -> next.size() >= old.size() ? next : old);
            }
        }
    }

    public Optional<Symbol> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public Symbol named(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("the program has no symbol " + Names.quote(name)
                        + (byName.isEmpty() ? "; symbols come from an ELF file that is not stripped" : "")));
    }

    /** The function that holds an address, or else the address. */
    public String nameAt(int address) {
        return functionAt(address).map(Symbol::name).orElseGet(() -> Names.hex(address));
    }

    boolean covers(int address) {
        return functionAt(address).isPresent();
    }

    private Optional<Symbol> functionAt(int address) {
        return Optional.ofNullable(code.floorEntry(address))
                .map(Map.Entry::getValue)
                .filter(symbol -> Integer.compareUnsigned(
                                address - symbol.address(), symbol.size() == 0 ? LABEL_REACH : symbol.size())
                        < 0);
    }

    /** The plain names within a C++ symbol, as {@code Game::draw}; any other symbol as it is. */
    static String demangle(String symbol) {
        if (!symbol.startsWith("_Z")) {
            return symbol;
        }
        boolean nested = symbol.startsWith("_ZN");
        int at = nested ? 3 : 2;
        while (at < symbol.length() && "KL".indexOf(symbol.charAt(at)) >= 0) {
            at++;
        }
        StringBuilder name = new StringBuilder();
        while (at < symbol.length() && (nested || name.isEmpty())) {
            int length = 0;
            for (; at < symbol.length() && Character.isDigit(symbol.charAt(at)) && length < 1000; at++) {
                length = 10 * length + Character.digit(symbol.charAt(at), 10);
            }
            if (length == 0 || at + length > symbol.length()) {
                break;
            }
            name.append(name.isEmpty() ? "" : "::").append(symbol, at, at + length);
            at += length;
        }
        return name.isEmpty() ? symbol : name.toString();
    }
}
