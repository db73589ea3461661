/** Which Liquid value the objects of the JDK's and of libraries' classes become. */
@NullMarked
package dev.liquid.internal.adapters;

import org.jspecify.annotations.NullMarked;
