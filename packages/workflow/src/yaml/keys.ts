import type { Keys } from './section.ts';

// To act on a key, move it to `actedOn` and read it where its section is read.

const NO_ACCESS_RULES = 'access is not restricted';
const NO_BUDGET = 'no budget limits what this phase spends';
const NO_FEDERATION = 'all work is done by this mesh';
const NO_MEMORY = 'no memory is set up';
const NO_TOOLS = 'no tools are granted';

export const TOP_KEYS: Keys = {
  actedOn: ['openintent', 'info', 'workflow', 'governance'],
  notActedOn: {
    agents: 'agents and their capabilities come from your code',
    types: 'outputs are not checked against these types',
    llm: 'the model comes from the settings',
    identity: 'nothing is signed',
    verification: 'no signature is verified',
    channels: 'no channel is opened',
    mcp: 'no MCP server is started',
    permissions: NO_ACCESS_RULES,
    coordinator: 'its budget, timeout and approval guardrails do not apply',
    memory: NO_MEMORY,
    plan: 'its checkpoints, approvals and limits do not apply',
    tools: NO_TOOLS,
    triggers: 'nothing starts this workflow by itself',
    federation: NO_FEDERATION,
  },
};

export const INFO_KEYS: Keys = { actedOn: ['name', 'version', 'description'] };

export const GOVERNANCE_KEYS: Keys = {
  actedOn: [],
  notActedOn: {
    max_cost_usd: 'no budget limits what the run spends',
    timeout_hours: 'this time limit does not apply',
    require_approval: 'every phase runs without approval',
    escalation: 'nobody is contacted',
    access_review: NO_ACCESS_RULES,
    audit_access_events: 'access is not logged',
  },
};

export const PHASE_KEYS: Keys = {
  actedOn: ['assign', 'title', 'description', 'depends_on', 'initial_state'],
  notActedOn: {
    constraints: 'the agent does not see them',
    inputs: "they are not filled in, so the agent has to read its dependencies' outputs",
    outputs: 'the output is not checked',
    skip_when: 'the phase always runs',
    retry: 'the phase gets one attempt',
    leasing: 'no lock is taken',
    cost_tracking: NO_BUDGET,
    cost: NO_BUDGET,
    attachments: 'no file is expected',
    permissions: NO_ACCESS_RULES,
    access: NO_ACCESS_RULES,
    delegation: NO_ACCESS_RULES,
    delegation_scope: NO_ACCESS_RULES,
    context: "the agent gets its dependencies' outputs and no more",
    tools: NO_TOOLS,
    memory: NO_MEMORY,
    plan: 'the phase runs as one task',
    dispatch_to: NO_FEDERATION,
    federation_visibility: NO_FEDERATION,
  },
};
