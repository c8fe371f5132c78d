import { testSqliteContract } from './sqlite-contract.ts';

testSqliteContract();
