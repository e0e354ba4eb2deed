package org.bisup.stack.internal.warmup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import org.junit.jupiter.api.Test;

class WarmUpTest {
    private static final ClassLoader LOADER = WarmUpTest.class.getClassLoader();

    @Test
    void theScratchNodesCompleteTheCallsAskedForAndStop() {
        assertThat(WarmUp.run(50)).isBetween(50L, 58L);
    }

    @Test
    void theConstantPoolGivesTheClassesAndStringsAfterAWideConstant() throws Exception {
        ConstantPool pool = ConstantPool.read(LOADER, Sample.class.getName().replace('.', '/'));

        assertThat(pool.classes()).contains("java/lang/ArithmeticException");
        assertThat(pool.strings()).containsExactly("too late");
    }

    @Test
    void aMissingClassFileIsNamed() {
        assertThatIOException()
                .isThrownBy(() -> ConstantPool.read(LOADER, "no/Such"))
                .withMessage("no/Such has no class file");
    }

    static final class Sample {
        void check(long value) {
            if (value > 123_456_789_012L) {
                throw new ArithmeticException("too late");
            }
        }
    }
}
