package dev.liquid.drops;

/**
 * Presents an object as a drop with the members of another class. This is for a proxy that has only its target's
 * interfaces, and for a record that cannot be annotated. Calls go through the proxy.
 *
 * @param proxy the object to call
 * @param targetType the class whose {@link LiquidProperty} members and record components are shown
 * @param cacheable false to compute members on every read, whatever the class's annotations say
 */
public record DropProxy(Object proxy, Class<?> targetType, boolean cacheable) {
    /** Creates a drop whose members are kept as the class's annotations say. */
    public DropProxy(Object proxy, Class<?> targetType) {
        this(proxy, targetType, true);
    }
}
