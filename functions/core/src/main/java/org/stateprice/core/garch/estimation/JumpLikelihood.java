package org.stateprice.core.garch.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.Shock;

/**
 * The likelihood of {@link Ngarch} with {@link Shock.Jump} shocks. Before it is centred and scaled, the shock is a Poisson
 * mixture of normals, with mean jm and variance 1 + js² given j jumps.
 */
final class JumpLikelihood extends Likelihood {
    private static final int LOG_INTENSITY = SHARED;
    private static final int MEAN = SHARED + 1;
    private static final int JUMP_VARIANCE = SHARED + 2;

    /** The intensity, mean and variance to climb from: rare crashes, monthly jumps, and small frequent ones. */
    private static final double[][] STARTS = {{0.005, -3, 16}, {0.05, -1, 4}, {0.5, -0.2, 1}};

    /** The greatest intensity of a {@link Shock.Jump}, and the least that a history could show. */
    private static final double MAX_INTENSITY = 20;

    private static final double MIN_INTENSITY = 1e-7;

    /** Counts of jumps that are less likely than this are left out. */
    private static final double NEGLIGIBLE = 1e-18;

    /** So are those that cannot add this share to a day's density. */
    private static final double ROUNDING = 1e-15;

    private final NormalLikelihood normal;

    JumpLikelihood(double[] excess, double unit) {
        super(excess, unit, SHARED + 3);
        this.normal = new NormalLikelihood(excess, unit, GarchFit.Family.NGARCH);
    }

    /** One crash can drag the normal fit far away, so each kind of jump is also tried from an ordinary variance. */
    @Override
    List<double[]> starts() {
        double[] fitted = FisherScoring.climbs(normal).stream()
                .map(FisherScoring.End::point)
                .max(Comparator.comparingDouble(point -> point.value))
                .map(point -> point.parameters)
                .orElse(normal.starts().get(0));
        List<double[]> starts = new ArrayList<>();
        for (double[] jump : STARTS) {
            starts.add(with(fitted, jump));
        }
        starts.add(with(normal.starts().get(0), STARTS[1]));
        return starts;
    }

    @Override
    boolean isBounded(int parameter) {
        return parameter == JUMP_VARIANCE || super.isBounded(parameter);
    }

    @Override
    void addDays(Point point, Products products) {
        double[] p = point.parameters;
        double intensity = Math.exp(p[LOG_INTENSITY]);
        if (!(intensity >= MIN_INTENSITY && intensity <= MAX_INTENSITY)) {
            point.value = Double.NaN;
            return;
        }
        var law = new Law(intensity, p[MEAN], p[JUMP_VARIANCE]);
        double[] varianceSlopes = new double[p.length];
        double[] scores = new double[p.length];
        double h = 1;
        for (double observed : excess) {
            double vol = Math.sqrt(h);
            law.observe(observed / vol - p[PREMIUM], unit * vol);
            double zByVariance = (law.correctionByLogVol - observed / vol) / (2 * h);
            double news = p[REACTION] * law.z - p[LEVERAGE];
            point.value += law.logDensity - Math.log(vol);
            for (int i = 0; i < p.length; i++) {
                double dh = varianceSlopes[i];
                double dz = zByVariance * dh + (i == PREMIUM ? -1 : law.zSlopes[i]);
                scores[i] = law.byZ * dz + law.densitySlopes[i] - dh / (2 * h);
                varianceSlopes[i] = (p[DECAY] + news * news) * dh + 2 * h * news * p[REACTION] * dz;
            }
            point.addScores(scores, products != Products.NONE);
            varianceSlopes[CONSTANT] += 1;
            varianceSlopes[DECAY] += h;
            varianceSlopes[REACTION] += 2 * h * news * law.z;
            varianceSlopes[LEVERAGE] -= 2 * h * news;
            h = p[CONSTANT] + h * (p[DECAY] + news * news);
        }
    }

    @Override
    Map<String, Double> named(double[] p) {
        Map<String, Double> named = normal.named(p);
        named.put("intensity", Math.exp(p[LOG_INTENSITY]));
        named.put("jump_mean", p[MEAN]);
        named.put("jump_sd", Math.sqrt(Math.max(0, p[JUMP_VARIANCE])));
        return named;
    }

    @Override
    GarchModel model(double[] p) {
        return ((Ngarch) normal.model(p))
                .with(new Shock.Jump(Math.exp(p[LOG_INTENSITY]), p[MEAN], Math.sqrt(p[JUMP_VARIANCE])));
    }

    @Override
    NoFit noPeakAt(double[] p) {
        double intensity = Math.exp(p[LOG_INTENSITY]);
        boolean tooMany = intensity > MAX_INTENSITY / 4;
        boolean tooSlight = intensity * (p[MEAN] * p[MEAN] + p[JUMP_VARIANCE]) < 1e-3;
        return tooMany || tooSlight
                ? new NoFit("returns shows no distinct jumps, which in the best model are "
                        + (tooMany ? "so many as to merge" : "too slight to matter") + "; use the family ngarch")
                : super.noPeakAt(p);
    }

    private static double[] with(double[] shared, double[] jump) {
        double[] start = Arrays.copyOf(shared, JUMP_VARIANCE + 1);
        start[LOG_INTENSITY] = Math.log(jump[0]);
        start[MEAN] = jump[1];
        start[JUMP_VARIANCE] = jump[2];
        return start;
    }

    /** The shock's law at one set of parameters, and what it makes of the day last observed. */
    private static final class Law {
        private final double intensity;
        private final double mean;
        private final double jumpVariance;

        /** The standard deviation of the normal part, and the slopes of its logarithm. */
        private final double scale;

        private final double[] logScaleSlopes = new double[JUMP_VARIANCE + 1];

        /** For each count of jumps, its probability over the standard deviation that it gives. */
        private final double[] heights;

        private double z;
        private double logDensity;
        private double byZ;
        private double correctionByLogVol;

        /** The slopes in the law's own parameters: of z at a fixed variance, and of the log density at a fixed z. */
        private final double[] zSlopes = new double[JUMP_VARIANCE + 1];

        private final double[] densitySlopes = new double[JUMP_VARIANCE + 1];

        Law(double intensity, double mean, double jumpVariance) {
            this.intensity = intensity;
            this.mean = mean;
            this.jumpVariance = jumpVariance;
            double fromJumps = intensity * (mean * mean + jumpVariance);
            this.scale = 1 / Math.sqrt(1 + fromJumps);
            logScaleSlopes[LOG_INTENSITY] = -scale * scale * fromJumps / 2;
            logScaleSlopes[MEAN] = -scale * scale * intensity * mean;
            logScaleSlopes[JUMP_VARIANCE] = -scale * scale * intensity / 2;
            DoubleStream.Builder terms = DoubleStream.builder();
            double chance = Math.exp(-intensity);
            for (int jumps = 0; jumps <= intensity || chance > NEGLIGIBLE; jumps++) {
                terms.add(chance / Math.sqrt(1 + jumps * jumpVariance));
                chance *= intensity / (jumps + 1);
            }
            this.heights = terms.build().toArray();
        }

        /** Finds the shock, which is the return's surprise plus K(σ)/σ for the cumulant K, and then its density. */
        void observe(double surprise, double vol) {
            double t = vol * scale;
            double growth = Math.expm1(t * mean + t * t * jumpVariance / 2);
            double ofJumps = intensity * (growth - t * mean);
            double cumulant = t * t / 2 + ofJumps;
            double byLogT = t * (t + intensity * (growth * mean + (1 + growth) * t * jumpVariance));
            z = surprise + cumulant / vol;
            correctionByLogVol = (byLogT - cumulant) / vol;
            zSlopes[LOG_INTENSITY] = ofJumps;
            zSlopes[MEAN] = intensity * t * growth;
            zSlopes[JUMP_VARIANCE] = intensity * (1 + growth) * t * t / 2;
            for (int i = SHARED; i <= JUMP_VARIANCE; i++) {
                zSlopes[i] = (zSlopes[i] + byLogT * logScaleSlopes[i]) / vol;
            }
            weigh(z / scale + intensity * mean);
        }

        private void weigh(double raw) {
            double density = 0;
            double byRaw = 0;
            double count = 0;
            double byMean = 0;
            double byVariance = 0;
            for (int jumps = 0;
                    jumps < heights.length && (jumps <= intensity || heights[jumps] > ROUNDING * density);
                    jumps++) {
                double precision = 1 / (1 + jumps * jumpVariance);
                double pull = (raw - jumps * mean) * precision;
                double term = heights[jumps] * Math.exp(-pull * (raw - jumps * mean) / 2);
                density += term;
                byRaw -= term * pull;
                count += term * jumps;
                byMean += term * jumps * pull;
                byVariance += term * jumps * (pull * pull - precision) / 2;
            }
            byRaw /= density;
            logDensity = Math.log(density / scale);
            byZ = byRaw / scale;
            densitySlopes[LOG_INTENSITY] = count / density - intensity + byRaw * intensity * mean;
            densitySlopes[MEAN] = byMean / density + byRaw * intensity;
            densitySlopes[JUMP_VARIANCE] = byVariance / density;
            for (int i = SHARED; i <= JUMP_VARIANCE; i++) {
                densitySlopes[i] -= (1 + byZ * z) * logScaleSlopes[i];
            }
        }
    }
}
