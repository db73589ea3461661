package dev.liquid.bench.engines;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** Prints the bytes of heap that an engine keeps for each byte of its tenants' sources. */
public final class TenantsHeap {
    private TenantsHeap() {}

    /** Takes the engine and the number of tenants. */
    public static void main(String[] arguments) throws Exception {
        boolean ours = arguments[0].equals("liquid");
        // One tenant first, so that what the classes keep does not count.
        Tenants first = new Tenants(1, ours ? ".liquid" : ".peb");
        first.visitAll(ours ? LiquidJobs.host(first) : PebbleJobs.host(first));
        Tenants tenants = new Tenants(Integer.parseInt(arguments[1]), ours ? ".liquid" : ".peb");
        long before = used();
        Tenants.Host host = ours ? LiquidJobs.host(tenants) : PebbleJobs.host(tenants);
        try {
            tenants.visitAll(host);
            System.out.println((used() - before) / (double) tenants.sourceBytes());
        } finally {
            Reference.reachabilityFence(host);
            Reference.reachabilityFence(first);
        }
    }

    private static long used() {
        // The serial collector leaves dead objects in place in three of four collections.
        for (int i = 0; i < 4; i++) {
            ManagementFactory.getMemoryMXBean().gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
