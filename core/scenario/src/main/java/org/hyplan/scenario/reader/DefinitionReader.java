package org.hyplan.scenario.reader;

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
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Reading;
import org.hyplan.scenario.document.Documents;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Overrides;
import org.hyplan.scenario.file.StoredNetwork;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.Format;
import org.hyplan.scenario.format.ScenarioFormat;
import org.hyplan.scenario.table.DataFiles;
import org.hyplan.scenario.table.Upload;
import org.jspecify.annotations.Nullable;

/** Reads a scenario file, YAML or JSON, with the tables and networks that it names. */
public final class DefinitionReader {
    private DefinitionReader() {}

    /**
     * @param fileOrFolder a file, or a folder that holds {@code scenario.yaml} or else {@code scenario.json}
     * @param dataDir where relative file names are looked up; null for the scenario's folder
     * @param overrides each a dotted {@code key=value}, applied in order
     * @throws InputException with every error that was found
     */
    public static Reading read(Path fileOrFolder, @Nullable Path dataDir, List<String> overrides) {
        return read(locate(fileOrFolder), dataDir, overrides, Upload.LOCAL);
    }

    /** Reads a scenario that someone else sent. It can name no file outside its folder. */
    public static Reading readUpload(
            Path folder, String scenario, List<String> overrides, Map<String, StoredNetwork> networks) {
        Upload upload = new Upload(folder, networks);
        if (!upload.allows(folder.resolve(scenario))) {
            throw new InputException(scenario, "", "this lies outside the upload.");
        }
        return read(folder.resolve(scenario), null, overrides, upload);
    }

    private static Reading read(Path file, @Nullable Path dataDir, List<String> overrides, Upload upload) {
        Findings findings = new Findings();
        Node root = parse(file, upload.nameOf(file), findings);
        overrides.forEach(override -> Overrides.apply(root, ScenarioFormat.SCENARIO, override, findings));
        upload.placeNetworks(root, findings);
        int version = version(root.get("version"), findings);
        List<String> catalogueMoney = Catalogue.fill(root);
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        DataFiles files = new DataFiles(dataDir == null ? folder : dataDir, findings, upload);
        YearReader reader = new YearReader(files, defaultName(file, folder), catalogueMoney, findings);
        if (FutureReader.isStated(root)) {
            return checked(new FutureReader(root, version, reader, findings).read(), root, reader, findings);
        }
        Rollouts rollout = root.get("rollout").given() ? new Rollouts(root.get("rollout"), findings) : null;
        root.remove("rollout");
        List<YearReader.Year> years = new ArrayList<>();
        if (rollout == null) {
            years.add(reader.read(root, null));
        } else {
            rollout.years().forEach(year -> years.add(reader.read(rollout.document(root, years.size()), year)));
        }
        List<Scenario> each = years.stream().map(YearReader.Year::scenario).toList();
        Scenario scenario = rollout == null ? each.get(0) : rollout.join(each);
        findings.throwIfAnyError();
        return checked(
                new Definition(
                        version,
                        scenario,
                        years.stream().map(YearReader.Year::parameters).toList()),
                root,
                reader,
                findings);
    }

    /** These sections can be judged only with all years, or all futures, at hand. */
    private static Reading checked(Definition definition, Node root, YearReader reader, Findings findings) {
        CleanRuleCheck.run(definition, root.get("clean_hydrogen"), reader.coarseWeather(), findings);
        FinanceReader.check(definition, root.get("finance"), findings);
        findings.throwIfAnyError();
        return new Reading(definition, findings.warnings(), findings.readings());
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
    private static int version(Node version, Findings findings) {
        if (version.is(Kind.ABSENT)) {
            findings.error(
                    version, "this value is missing. Start the file with version: " + Definition.LATEST_VERSION + ".");
        } else if (!Format.VERSIONS.takes(version)) {
            throw new InputException(
                    List.of(version.problem("this release reads version " + Format.VERSIONS.expectation()
                            + " of the format, but found " + version.describe() + ". Write version: "
                            + Definition.LATEST_VERSION
                            + ", or get a later Hyplan for a later format.")));
        }
        return Integer.parseInt(version.text("1"));
    }

    private static String defaultName(Path file, Path folder) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return stem.equals("scenario") && folder.getFileName() != null ? String.valueOf(folder.getFileName()) : stem;
    }
}
