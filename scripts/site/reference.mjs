import { Application, Converter, JSX, ReflectionKind } from "typedoc";
import { entryPoints, root } from "../workspace.mjs";
import { SECTIONS } from "./layout.mjs";

/** Writes the API reference of every entry point, into a folder beside the other sections of the site. */
export async function writeReference(folder) {
  const app = await Application.bootstrap({
    name: "Ringwork API",
    entryPoints: entryPoints.map(({ source }) => source),
    tsconfig: `${root}tsconfig.json`,
    favicon: `${root}apps/playground/public/icon.svg`,
    readme: "none",
    excludePrivate: true,
    excludeInternal: true,
    disableSources: true,
    groupOrder: ["Functions", "Classes", "Variables", "*"],
    useFirstParagraphOfCommentAsSummary: true,
    // That is the job of `npm run typecheck`.
    skipErrorChecking: true,
    validation: { notExported: false },
    logLevel: "Warn",
  });

  // A module gets the name that a program imports, in place of the path of its source.
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const { fileName } = context.getSymbolFromReflection(reflection).declarations[0];
    reflection.name = `ringwork/${entryPoints.find(({ source }) => source === fileName).path}`;
  });

  // The option `navigationLinks` would give one address to pages at every depth.
  app.renderer.hooks.on("sidebar.begin", (context) => {
    const links = [{ title: "Ringwork", folder: "" }, ...SECTIONS.filter(({ folder }) => folder !== "api/")].map(
      ({ title, folder }) => JSX.createElement("a", { href: `${context.relativeURL("./")}../${folder}` }, title),
    );
    return JSX.createElement("nav", { class: "tsd-navigation" }, ...links);
  });

  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the sources");
  app.validate(project);
  if (app.logger.hasWarnings()) throw new Error("TypeDoc found the faults above");
  await app.generateDocs(project, folder);
}
