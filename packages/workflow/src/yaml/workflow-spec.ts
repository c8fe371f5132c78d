import { fileURLToPath } from 'node:url';
import type { Agent, PeerInfo, StepResult } from '@jarvis/core';
import { checkOptions, checkValue, decodeText, didYouMean, type Rule, rules } from '@jarvis/core/internal';
import type { GraphStep } from '../graph/definition.ts';
import { GRAPH_FIELDS, type GraphOptions } from '../graph/run-graph.ts';
import { GOVERNANCE_KEYS, INFO_KEYS, TOP_KEYS } from './keys.ts';
import { type ReadPhase, readPhases, stepOf, type WorkflowPhase } from './phases.ts';
import { LARGEST_FILE_BYTES, readTextFile, tooLarge } from './read-file.ts';
import { Section } from './section.ts';
import { describeProblem, Source, type WorkflowProblem } from './source.ts';
import { readTree } from './tree.ts';

export interface WorkflowSpecOptions {
  /** What messages call the source. */
  fileName?: string;
  /** Told of each key that will have no effect. By default that is a process warning, on standard error. */
  onWarning?(warning: WorkflowProblem): void;
}

export interface WorkflowSpecRunOptions extends GraphOptions {
  /** The same id again goes on with that run. */
  id?: string;
  /** Laid over each phase's `initial_state`. */
  input?: Record<string, unknown>;
}

/** The part of a `Mesh` that is needed here. */
interface Host {
  readonly agents: readonly Agent[];
  getDiagnostics?(): { localNode: { nodeId?: string }; knownPeers: readonly PeerInfo[] };
  workflow(id: string | undefined, steps: readonly GraphStep[], options?: GraphOptions): Promise<StepResult[]>;
}

const READ_FIELDS: Record<keyof WorkflowSpecOptions, Rule> = { fileName: rules.name, onWarning: rules.callback };
const MESH: Rule = { expected: 'a Mesh', accepts: (mesh) => Array.isArray((mesh as Host | undefined)?.agents) };

/** A workflow in the OpenIntent YAML format. It runs as a graph, with one step for each phase. */
export class WorkflowSpec {
  readonly name: string;
  readonly version: string;
  readonly description: string;
  /** In the order of the file. */
  readonly phases: readonly WorkflowPhase[];
  readonly warnings: readonly WorkflowProblem[];
  readonly #source: Source;
  readonly #read: readonly ReadPhase[];

  static fromYaml(file: string | URL, options: WorkflowSpecOptions = {}): WorkflowSpec {
    const path = file instanceof URL ? fileURLToPath(file) : file;
    checkValue('The path of a workflow file', path, rules.name);
    const text = readTextFile(path, { unreadable: 'WORKFLOW_NOT_FOUND', tooLarge: 'INVALID_WORKFLOW' });
    return WorkflowSpec.fromString(text, { fileName: path, ...options });
  }

  static fromString(text: string, options: WorkflowSpecOptions = {}): WorkflowSpec {
    checkValue('The text of a workflow', text, rules.text);
    checkOptions('The options of the YAML workflow', options, READ_FIELDS);
    const { fileName = 'workflow', onWarning = warnProcess } = options;
    if (text.length > LARGEST_FILE_BYTES) throw tooLarge(fileName, 'INVALID_WORKFLOW');
    // A text that was read from a file elsewhere still has its byte-order mark and line ends.
    const spec = new WorkflowSpec(new Source(fileName, decodeText(Buffer.from(text), fileName)));
    for (const warning of spec.warnings) onWarning(warning);
    return spec;
  }

  private constructor(source: Source) {
    const top = topOf(source)
      .expect(TOP_KEYS)
      .require('openintent', 'openintent: "1.0"')
      .require('info', 'info: { name: My workflow }')
      .require('workflow', 'workflow: { research: { assign: researcher } }');
    const format = top.text('openintent');
    if (format && !/^1(\.0)*$/.test(format)) {
      source.warn(top.offsetOf('openintent'), `The format version "${format}" is unknown, and is read as "1.0".`);
    }
    const info = top.section('info')?.expect(INFO_KEYS);
    if (info?.keys.length) info.require('name', 'name: My workflow');
    top.section('governance')?.expect(GOVERNANCE_KEYS);
    const workflow = top.section('workflow');

    this.name = info?.text('name')?.trim() ?? '';
    this.version = info?.text('version') ?? '1.0.0';
    this.description = info?.text('description') ?? '';
    this.#read = workflow ? readPhases(workflow) : [];
    source.throwIfRefused();
    this.phases = this.#read.map(({ phase }) => phase);
    this.warnings = source.warnings;
    this.#source = source;
  }

  /** Throws unless the mesh has an agent for every phase. The mesh need not be started. */
  checkAgents(mesh: Pick<Host, 'agents' | 'getDiagnostics'>): void {
    checkValue('What a YAML workflow runs on', mesh, MESH);
    const { agents } = mesh;
    const source = new Source(this.#source.file, this.#source.text, 'AGENT_NOT_FOUND');
    const { localNode, knownPeers = [] } = mesh.getDiagnostics?.() ?? {};
    const remedy = localNode?.nodeId
      ? ' Start a node that has it.'
      : ' The mesh has no agents; add one with mesh.add().';
    const known = [...agents, ...knownPeers].flatMap(({ role, capabilities }) => [role, ...capabilities]);
    for (const { phase, section } of this.#read) {
      if (agents.some((agent) => agent.canHandle({ agent: phase.assign }))) continue;
      if (known.includes(phase.assign) || knownPeers.some(({ agentId }) => agentId === phase.assign)) continue;
      const advice = didYouMean(phase.assign, known) || remedy;
      const message = `"${section.path}" is assigned to "${phase.assign}", but no agent has that role or capability.`;
      source.refuse(section.offsetOf('assign'), message + advice);
    }
    source.throwIfRefused();
  }

  /** Runs the phases on a started mesh, and gives one result for each, in the order of the file. */
  async run(mesh: Host, options: WorkflowSpecRunOptions = {}): Promise<StepResult[]> {
    checkOptions('The options of the run', options, { ...GRAPH_FIELDS, id: rules.text, input: rules.object });
    checkValue('What a YAML workflow runs on', mesh, MESH);
    // Among other nodes, an agent that none has now may be there by the time of its step.
    if (!mesh.getDiagnostics?.().localNode.nodeId) this.checkAgents(mesh);
    const { id, input, ...limits } = options;
    const steps = this.phases.map((phase) => stepOf(phase, input));
    return mesh.workflow(id, steps, { title: this.name, ...limits });
  }
}

function topOf(source: Source): Section {
  const tree = readTree(source);
  if (tree.kind === 'map') return new Section(source, '', tree.offset, tree.entries);
  const found = tree.kind === 'scalar' && tree.value === null ? 'is empty' : 'is not a map of keys';
  return source.fail(tree.offset, `The file ${found}. A workflow has the keys "openintent", "info" and "workflow".`);
}

function warnProcess(warning: WorkflowProblem): void {
  // Node prints the text as it is, and a key may hold anything.
  process.emitWarning(describeProblem(warning).replace(/\p{Cc}/gu, '\ufffd'), 'WorkflowWarning');
}
