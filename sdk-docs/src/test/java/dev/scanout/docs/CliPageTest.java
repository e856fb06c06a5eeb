package dev.scanout.docs;

import dev.scanout.cli.Main;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command reference is made from the commands' own options. */
class CliPageTest {
    private static final String INTRODUCTION = """
            # Command reference

            `./scanout` in a checkout builds the CLI if it must, and runs it; `java -jar sdk-samples/target/scanout.jar` only runs it.
            Every command takes `--help` and `--version`. The exit status is 0 for success, 1 for a failure and 2 for wrong usage. Results
            go to standard output, and failures to standard error, where work that takes long also shows its progress on a terminal.
            """;

    @Test
    void theCommandReferenceIsCurrent() throws IOException {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        for (CommandLine command : leaves(Main.commandLine())) {
            describe(command.getCommandSpec(), page);
        }
        page.append("\n## Program options\n\nFor [a program](programs.md), with any command above that takes them.\n");
        table(
                Main.commandLine().getSubcommands().get("run").getCommandSpec().options().stream()
                        .filter(option -> option.group() != null)
                        .toList(),
                page);
        GeneratedPage.check("cli.md", page.toString());
    }

    private static List<CommandLine> leaves(CommandLine command) {
        return command.getSubcommands().isEmpty()
                ? List.of(command)
                : command.getSubcommands().values().stream()
                        .distinct()
                        .flatMap(child -> leaves(child).stream())
                        .toList();
    }

    private static void describe(CommandSpec command, StringBuilder page) {
        page.append("\n## ").append(command.qualifiedName()).append("\n\n");
        page.append(prose(command.usageMessage().description())).append("\n\n");
        String synopsis = new Help(command, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0);
        page.append("```text\n")
                .append(synopsis.replace(" [-hV]", "")
                        .replaceAll("(?s)\\[\\[--skip-renders.*--dirty]]", "[PROGRAM OPTIONS]")
                        .replaceAll("\\s+", " ")
                        .strip())
                .append("\n```\n");

        List<ArgSpec> arguments = new ArrayList<>(command.positionalParameters());
        command.options().stream()
                .filter(option ->
                        !option.usageHelp() && !option.versionHelp() && !option.hidden() && option.group() == null)
                .forEach(arguments::add);
        table(arguments, page);
    }

    private static void table(List<? extends ArgSpec> arguments, StringBuilder page) {
        if (!arguments.isEmpty()) {
            page.append("\n| Argument | Meaning |\n| --- | --- |\n");
        }
        for (ArgSpec argument : arguments) {
            page.append(
                    "| `%s` | %s |\n".formatted(spelling(argument).replace("|", "\\|"), prose(argument.description())));
        }
    }

    private static String spelling(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
        }
        return argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
    }

    private static String prose(String[] lines) {
        return GeneratedPage.cell(String.join(" ", lines));
    }
}
