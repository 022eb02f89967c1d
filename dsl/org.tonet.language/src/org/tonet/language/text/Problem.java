package org.tonet.language.text;

/** A fault in a text, from {@code start} up to {@code end}, and its likely fix, if any. */
public record Problem(String code, int start, int end, String message, String fix) {}
