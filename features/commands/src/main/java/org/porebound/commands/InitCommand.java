package org.porebound.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.porebound.api.InputError;
import org.porebound.api.InputException;
import org.porebound.api.cases.CaseReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a commented case to start from.")
final class InitCommand extends ServiceCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "CASE.toml",
      description = "The file to write, which must be new. Default: case.toml.")
  Path file = Path.of("case.toml");

  @Option(
      names = "--mesh",
      paramLabel = "FILE",
      description = "Fill in this mesh and its groups. Default: a rectangle.")
  @Nullable Path mesh;

  InitCommand(Commands shell) {
    super(shell);
  }

  @Override
  int execute() throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.exists(file)) {
      String hint =
          file.toString().endsWith(".toml")
              ? "name a new file"
              : "to start from a mesh, give it with --mesh";
      throw new InputException(InputError.of("exists already; " + hint).in(file.toString(), 0));
    }
    CaseReader reader = service(CaseReader.class);
    String text = mesh == null ? reader.starter() : reader.starter(mesh, folder);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    shell.out.println("Wrote " + file + ". Edit it, then: porebound run " + file);
    return ExitStatus.DONE;
  }
}
