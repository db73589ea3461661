/** Gets a database connection, also when the current thread holds the pool's last, and runs SQL on it. */
@NullMarked
package dev.liquid.spring.internal.jdbc;

import org.jspecify.annotations.NullMarked;
