export interface PersonaParts {
  role: string;
  expertise: string[];
  facts: string[];
  owns: string[];
  procedures: string[];
  escalatesTo: string[];
}

/** The prompt block, in Markdown. A part with nothing in it is left out. */
export function renderPersona({ role, expertise, facts, owns, procedures, escalatesTo }: PersonaParts): string {
  return [
    `## ROLE INTELLIGENCE: ${role.toUpperCase()}`,
    section('Expertise', expertise),
    section('Context', facts),
    section('What You Own', owns),
    section('Operating Procedures', procedures, (index) => `${index + 1}. `),
    escalatesTo.length > 0 && `Escalate to: ${escalatesTo.join(', ')}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function section(title: string, items: string[], markerAt = (_index: number): string => '- '): string {
  const lines = items.map((item, index) => {
    const marker = markerAt(index);
    return marker + item.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`);
  });
  return lines.length > 0 ? [`### ${title}`, ...lines].join('\n') : '';
}
