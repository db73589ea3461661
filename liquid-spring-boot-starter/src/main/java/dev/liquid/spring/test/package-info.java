/** A test slice for templates. It needs {@code spring-boot-starter-test}. */
@NullMarked
package dev.liquid.spring.test;

import org.jspecify.annotations.NullMarked;
