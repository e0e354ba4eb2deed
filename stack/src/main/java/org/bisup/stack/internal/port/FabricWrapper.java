package org.bisup.stack.internal.port;

import org.bisup.hal.SwitchFabric;

/** Stands between call control and a fabric. If that is the software fabric, it still switches the user cells. */
public interface FabricWrapper extends SwitchFabric {
    SwitchFabric wrapped();

    /** Returns the innermost fabric. */
    static SwitchFabric unwrap(SwitchFabric fabric) {
        return fabric instanceof FabricWrapper wrapper ? unwrap(wrapper.wrapped()) : fabric;
    }
}
