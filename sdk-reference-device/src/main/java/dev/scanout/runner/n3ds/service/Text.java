package dev.scanout.runner.n3ds.service;

/** Strings as C keeps them. */
final class Text {
    private Text() {}

    static String untilZero(String text) {
        int end = text.indexOf(0);
        return end < 0 ? text : text.substring(0, end);
    }
}
