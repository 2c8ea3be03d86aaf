package org.stateprice.core.tranche;

import java.util.List;
import java.util.stream.IntStream;
import org.stateprice.core.runtime.Cache;
import org.stateprice.core.runtime.Lazy;

/** The characteristic function of each of some laws of loss given default. Every tranche of a pool shares them, and must not change them. */
record RecoveryTransforms(List<LossGivenDefault> laws, Frequencies frequencies) {
    /**
     * A loss lies within 1 of its mean, so its centred transform turns slowly. At the frequencies of this span it is found by quadrature,
     * and closer ones are interpolated from those to about 1e-12.
     */
    private static final double SAMPLED_SPAN = 16;

    private static final Cache<RecoveryTransforms, Lazy<List<CharacteristicFunction>>> CENTRED = new Cache<>();
    private static final Cache<RecoveryTransforms, Lazy<List<CharacteristicFunction>>> WHOLE = new Cache<>();

    List<CharacteristicFunction> get() {
        return WHOLE.get(this, bytes(), growth -> new Lazy<>(this::find)).get();
    }

    private List<CharacteristicFunction> find() {
        List<CharacteristicFunction> centred = centred();
        return IntStream.range(0, laws.size())
                .mapToObj(law -> {
                    var whole = CharacteristicFunction.of(
                            new double[] {laws.get(law).mean()}, new double[] {1}, frequencies);
                    whole.multiply(0, 1, centred.get(law));
                    return whole;
                })
                .toList();
    }

    private List<CharacteristicFunction> centred() {
        if (frequencies.span() <= SAMPLED_SPAN) {
            return sampled();
        }
        var wider = new Frequencies(
                SAMPLED_SPAN, frequencies.highest() + CharacteristicFunction.STENCIL * Math.PI / SAMPLED_SPAN);
        int parts = (int) (frequencies.span() / SAMPLED_SPAN);
        return CharacteristicFunction.interpolated(
                new RecoveryTransforms(laws, wider).sampled(), parts, frequencies.count());
    }

    private List<CharacteristicFunction> sampled() {
        return CENTRED.get(
                        this,
                        bytes(),
                        growth -> new Lazy<>(() -> laws.stream()
                                .map(law -> law.centredTransform(frequencies))
                                .toList()))
                .get();
    }

    private long bytes() {
        return laws.size() * (100 + 2L * Double.BYTES * frequencies.count());
    }
}
