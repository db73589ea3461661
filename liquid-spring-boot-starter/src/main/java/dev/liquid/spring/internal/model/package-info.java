/** Shows the types of Hibernate and Spring Data to templates. */
@NullMarked
package dev.liquid.spring.internal.model;

import org.jspecify.annotations.NullMarked;
