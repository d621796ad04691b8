package org.hyplan.scenario.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hyplan.input.InputException;
import org.hyplan.input.TextFile;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.Node.Kind;
import org.jspecify.annotations.Nullable;

/** Reads a scenario file, YAML or JSON, with the tables and networks that it names. */
public final class ScenarioReader {
    private ScenarioReader() {}

    /** As {@link #read(Path, Path, List)}, with the data beside the scenario and no overrides. */
    public static LoadedScenario read(Path scenarioFileOrFolder) {
        return read(scenarioFileOrFolder, null, List.of());
    }

    /**
     * Reads and checks a scenario.
     *
     * @param scenarioFileOrFolder a file, or a folder that holds {@code scenario.yaml} or else {@code scenario.json}
     * @param dataDir where relative file names are looked up; null for the scenario's folder
     * @param overrides each a dotted {@code key=value}, applied in order
     * @throws InputException with every error that was found
     */
    public static LoadedScenario read(Path scenarioFileOrFolder, @Nullable Path dataDir, List<String> overrides) {
        return inspect(scenarioFileOrFolder, dataDir, overrides).loaded();
    }

    /** As {@link #read(Path, Path, List)}, and also tells how the profiles were read. */
    public static Inspection inspect(Path scenarioFileOrFolder, @Nullable Path dataDir, List<String> overrides) {
        Findings findings = new Findings();
        return new Inspection(
                read(locate(scenarioFileOrFolder), dataDir, overrides, Upload.LOCAL, findings), findings.readings());
    }

    /**
     * Reads a scenario that someone else sent. It can name no file outside its folder.
     *
     * @param folder holds the uploaded files, and no symbolic links
     * @param scenario the scenario's file, relative to the folder
     * @param networks what takes the place of the file or links of {@code roads} or {@code corridors}, by that key
     */
    public static LoadedScenario readUpload(
            Path folder, String scenario, List<String> overrides, Map<String, StoredNetwork> networks) {
        Upload upload = new Upload(folder, networks);
        if (!upload.allows(folder.resolve(scenario))) {
            throw new InputException(scenario, "", "this lies outside the upload.");
        }
        return read(folder.resolve(scenario), null, overrides, upload, new Findings());
    }

    private static LoadedScenario read(
            Path file, @Nullable Path dataDir, List<String> overrides, Upload upload, Findings findings) {
        Node root = parse(file, upload.nameOf(file), findings);
        overrides.forEach(override -> Overrides.apply(root, override, findings));
        upload.placeNetworks(root, findings);
        checkVersion(root.get("version"), findings);
        List<String> catalogueMoney = Catalogue.fill(root);

        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        DataFiles files = new DataFiles(dataDir == null ? folder : dataDir, findings, upload);
        YearReader reader = new YearReader(files, defaultName(file, folder), catalogueMoney, findings);
        if (!root.get("rollout").given()) {
            root.remove("rollout");
            return new LoadedScenario(reader.read(root, null), findings.warnings());
        }
        Rollouts rollout = new Rollouts(root.get("rollout"), findings);
        root.remove("rollout");
        List<Scenario> years = new ArrayList<>();
        for (int year : rollout.years()) {
            years.add(reader.read(rollout.document(root, years.size()), year));
        }
        Scenario scenario = rollout.join(years);
        findings.throwIfAnyError();
        return new LoadedScenario(scenario, findings.warnings());
    }

    private static Path locate(Path path) {
        if (!Files.isDirectory(path)) {
            return path;
        }
        return List.of("scenario.yaml", "scenario.yml", "scenario.json").stream()
                .map(path::resolve)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        path.toString(), "", "this folder has no scenario.yaml. Name the scenario's file."));
    }

    private static Node parse(Path file, String name, Findings findings) {
        String text = TextFile.read(file, name, null);
        Node root = name.toLowerCase(Locale.ROOT).endsWith(".json")
                ? Documents.json(text, name, findings)
                : Documents.yaml(text, name, findings);
        if (!root.is(Kind.MAP)) {
            throw new InputException(
                    name, "", "this is not a scenario, which has keys such as version, plants and stations.");
        }
        return root;
    }

    /** The keys of another version would only yield misleading errors. */
    private static void checkVersion(Node version, Findings findings) {
        if (version.is(Kind.ABSENT)) {
            findings.error(version, "this value is missing. Start the file with version: " + Format.VERSION + ".");
        } else if (!version.isWord(Format.VERSION)) {
            throw new InputException(List.of(version.problem(
                    "this release reads version " + Format.VERSION + " of the format, but found " + version.describe()
                            + ". Write version: " + Format.VERSION + ", or get a later Hyplan for a later format.")));
        }
    }

    private static String defaultName(Path file, Path folder) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return stem.equals("scenario") && folder.getFileName() != null ? String.valueOf(folder.getFileName()) : stem;
    }
}
