package org.tonet.workbench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a method that the platform calls before any other, such as {@code createPartControl}. The
 * null check accepts it in place of a constructor.
 */
@Target(ElementType.METHOD)
public @interface Initializer {}
