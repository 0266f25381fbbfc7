import type * as ts from '../compiler';
import { useEnums } from '../compiler/enums';
import { builtInDialects } from '../dialects';
import type { Settings } from '../dialects/model';
import type { Project } from '../recognition/project';
import { resultOfType } from '../recognition/results';

const projects = new WeakMap<ts.Program, Map<Settings, Project>>();

function createProject(program: ts.Program, settings: Settings, shortcuts: boolean): Project {
  const project: Project = {
    program,
    checker: program.checker,
    settings,
    dialects: [...(settings.dialects ?? []), ...builtInDialects],
    shortcuts,
    caches: [],
    yieldedBy: (type) => resultOfType(project, type)?.values,
  };
  return project;
}

/** The project that every rule shares for this program and these settings. Its compiler becomes the one in use. */
export function projectFor(program: ts.Program, settings: Settings): Project {
  useEnums(program.enums);
  const shortcuts = program.isCheckerExpensive && !process.env.RAILWAY_NO_SHORTCUTS;
  const bySettings = projects.get(program) ?? new Map<Settings, Project>();
  let project = bySettings.get(settings);
  if (project?.shortcuts !== shortcuts) {
    project = createProject(program, settings, shortcuts);
    projects.set(program, bySettings.set(settings, project));
  }
  return project;
}
