import { CatalaError, incomeTax, incomeTaxTraced, type ChildLike, type Money } from "@agency/tax";
import { echo, functions, number, type EchoInput } from "values";
import { postal } from "postal";

const children: ChildLike[] = [{ birth_date: "2020-01-01" }];
export const tax: Money = incomeTax({ income: 1000, status: { Joint: "5.00" }, children }).tax;

const traced = incomeTaxTraced({ income: 1n, status: "Single", children: [], rate: null });
export const outcome: string = traced.error ? traced.error.kind : traced.output.rate;

// @ts-expect-error: there is no such case
incomeTax({ income: 1, status: "Widowed", children });
// @ts-expect-error: the income is missing
incomeTax({ status: "Single", children });
// @ts-expect-error: an amount comes out as a string
export const float: number = incomeTax({ income: 1, status: "Single", children }).tax;

export const again = (input: EchoInput) => echo(echo(input));
export const scaled: string = functions({ rate: (born: string) => born.length }).scaled(3);
export const big: number | bigint = number().value;
export const central: boolean = postal({ code: { digits: "75001" }, amount: 1 }).central;
export const line = (error: unknown) => (error instanceof CatalaError ? error.positions[0]?.line : 0);
