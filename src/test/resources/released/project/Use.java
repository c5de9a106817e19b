package released.project;

import dev.canopy.Canopy;
import dev.canopy.Coverage;
import dev.canopy.api.Counter;
import dev.canopy.api.CoveredFile;
import dev.canopy.api.GateResult;
import dev.canopy.api.Metric;
import java.nio.file.Files;
import java.nio.file.Path;

public class Use {
    public static void main(String[] args) {
        Coverage coverage = Canopy.at(Path.of(".")).set("min", "lines=99").set("out", "by-library").load();
        System.out.println(coverage.total(Metric.LINES).equals(new Counter(9, 13)));
        for (CoveredFile file : coverage.files()) {
            System.out.println(file.path() + " " + file.counter(Metric.LINES).missed());
        }
        System.out.println(coverage.hotspots().get(0).path());
        System.out.println(coverage.check().stream().filter(GateResult::failed).count());
        coverage.export("cobertura", Path.of("out.xml"));
        System.out.println(Files.exists(coverage.writeSite()) && Files.exists(Path.of("out.xml")));
    }
}
