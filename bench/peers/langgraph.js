import { join } from 'node:path';
import { Annotation, END, Send, START, StateGraph } from '@langchain/langgraph';
import { SqliteSaver } from '@langchain/langgraph-checkpoint-sqlite';

const State = Annotation.Root({ count: Annotation({ reducer: (sum, more) => sum + more, default: () => 0 }) });
const addOne = async () => ({ count: 1 });

export async function open(folder) {
  const checkpointer = SqliteSaver.fromConnString(join(folder, 'checkpoints.db'));
  const runner = (graph) => {
    const compiled = graph.compile({ checkpointer });
    return async (id) => {
      const config = { configurable: { thread_id: id }, durability: 'sync', recursionLimit: 100_000 };
      return (await compiled.invoke({ count: 0 }, config)).count;
    };
  };

  return {
    chain(length) {
      const graph = new StateGraph(State);
      for (let n = 0; n < length; n++)
        graph.addNode(`step${n}`, addOne).addEdge(n ? `step${n - 1}` : START, `step${n}`);
      return runner(graph.addEdge(`step${length - 1}`, END));
    },
    fanOut(width) {
      const sends = () => Array.from({ length: width }, () => new Send('step', {}));
      return runner(
        new StateGraph(State).addNode('step', addOne).addConditionalEdges(START, sends).addEdge('step', END),
      );
    },
    close: async () => checkpointer.db.close(),
  };
}
