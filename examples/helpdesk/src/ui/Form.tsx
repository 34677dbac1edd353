import type { DataError } from '@x/core';
import type { Mutation } from '@x/react';
import { createContext, use, useId, type ReactNode, type SubmitEvent } from 'react';
import { Failure } from './Failure';

const Errors = createContext<DataError[]>([]);

interface FormProps<Fields> {
  /** Called with the text of each field, by name. */
  mutation: Mutation<unknown, Fields>;
  className?: string;
  children: ReactNode;
}

/** Runs a mutation, and shows each of the server's errors beside its field. */
export function Form<Fields>({ mutation, className, children }: FormProps<Fields>) {
  const { mutate, pending, error, errors } = mutation;

  // Not an `action`, after which React would empty the fields even if the server has refused them.
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (!pending) mutate(Object.fromEntries(new FormData(event.currentTarget)) as Fields);
  }

  return (
    <form className={className} onSubmit={submit}>
      {!errors.some(({ field }) => field) && <Failure error={error} />}
      <Errors value={errors}>{children}</Errors>
    </form>
  );
}

interface FieldProps {
  label: string;
  name: string;
  defaultValue?: string;
  autoFocus?: boolean;
  multiline?: boolean;
}

export function Field({ label, multiline, ...props }: FieldProps) {
  const id = useId();
  const error = use(Errors).find(({ field }) => field === props.name);
  const Control = multiline ? 'textarea' : 'input';

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Control id={id} aria-invalid={!!error} aria-describedby={error && `${id}-error`} {...props} />
      {error && (
        <p id={`${id}-error`} role="alert">
          {error.detail}
        </p>
      )}
    </div>
  );
}
