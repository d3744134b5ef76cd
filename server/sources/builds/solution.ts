import { folderOf } from '../paths';
import { resolveWritten } from './build-paths';
import { parseXml, type XmlElement } from './xml';

const PROJECT_LINE = /^\s*Project\("[^"\n]*"\)\s*=\s*"[^"\n]*"\s*,\s*"([^"\n]*)"/gm;

/** The C++ projects that a `.sln` or `.slnx` names. */
export function projectsOfSolution(path: string, text: string): string[] {
  const written = /\.slnx$/i.test(path) ? projectsIn(parseXml(text, 'Solution')) : projectsInClassic(text);
  return written
    .filter((project) => /\.vcxproj$/i.test(project))
    .map((project) => resolveWritten(project, folderOf(path)));
}

function projectsInClassic(text: string): string[] {
  if (!text.includes('Visual Studio Solution File')) throw new Error('it is not a Visual Studio solution');
  return [...text.matchAll(PROJECT_LINE)].map((match) => match[1] ?? '');
}

function projectsIn(element: XmlElement): string[] {
  if (element.name === 'Project') return [element.attributes.Path ?? ''];
  return element.children.flatMap(projectsIn);
}
