/** Liquid for Spring Boot: the auto-configuration, its properties and hooks, and the view resolver. */
@NullMarked
package dev.liquid.spring;

import org.jspecify.annotations.NullMarked;
