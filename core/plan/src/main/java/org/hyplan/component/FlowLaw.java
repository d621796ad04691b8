package org.hyplan.component;

import java.util.Arrays;
import java.util.List;

/**
 * Steady, level, isothermal flow in pipes that lie side by side: the squared pressure falls by the resistance × the
 * compressibility at the mean pressure.
 *
 * @param zPerBar the compressibility is 1 + this × the pressure
 * @param gasJPerKg the specific gas constant × the temperature
 */
public record FlowLaw(double roughnessM, double viscosityPaS, double zPerBar, double gasJPerKg) {
    private static final double PA_PER_BAR = 1e5;
    private static final double KG_PER_S_PER_T_PER_DAY = 1000.0 / 86_400;

    /** At 15 °C. */
    public static FlowLaw hydrogen(double roughnessMm) {
        return new FlowLaw(roughnessMm / 1000, 8.7e-6, 0.000615, 4124.5 * 288.15);
    }

    /** @param kgPerM2AndS in the pipe where that is highest */
    public record Friction(double barSquaredPerKm, double kgPerM2AndS) {}

    /** The pipes share the flow so that all lose the same pressure. */
    public Friction friction(List<Double> areasM2, double tPerDay) {
        double kgPerS = KG_PER_S_PER_T_PER_DAY * tPerDay;
        if (kgPerS <= 0) {
            return new Friction(0, 0);
        }
        int pipes = areasM2.size();
        double[] conductance = new double[pipes];
        Arrays.fill(conductance, 1);
        double total = pipes;
        for (int round = 0; round < (pipes == 1 ? 1 : 12); round++) {
            double before = total;
            total = 0;
            for (int i = 0; i < pipes; i++) {
                double area = areasM2.get(i);
                double diameter = diameterM(area);
                double reynolds = kgPerS * conductance[i] / before * diameter / (area * viscosityPaS);
                conductance[i] = area * Math.sqrt(diameter / frictionFactor(reynolds, diameter));
                total += conductance[i];
            }
        }
        double flux = 0;
        for (int i = 0; i < pipes; i++) {
            flux = Math.max(flux, kgPerS * conductance[i] / total / areasM2.get(i));
        }
        return new Friction(1000 * gasJPerKg * Math.pow(kgPerS / total / PA_PER_BAR, 2), flux);
    }

    public double kgPerM3(double bar) {
        return PA_PER_BAR * bar / ((1 + zPerBar * bar) * gasJPerKg);
    }

    /** What a m² carries at this pressure and speed. */
    public double tPerDayPerM2(double bar, double mPerS) {
        return kgPerM3(bar) * mPerS / KG_PER_S_PER_T_PER_DAY;
    }

    public static double diameterM(double areaM2) {
        return 2 * Math.sqrt(areaM2 / Math.PI);
    }

    /** Colebrook's, or the laminar one where that is higher. */
    private double frictionFactor(double reynolds, double diameterM) {
        double rough = Math.min(0.05, roughnessM / (3.71 * diameterM));
        double smooth = 2.51 / Math.max(reynolds, 1000);
        double inverseRoot = 7;
        for (int round = 0; round < 4; round++) {
            double inner = rough + smooth * inverseRoot;
            inverseRoot -= (inverseRoot + 2 * Math.log10(inner)) / (1 + 2 * smooth / (inner * Math.log(10)));
        }
        return Math.max(64 / reynolds, 1 / (inverseRoot * inverseRoot));
    }
}
