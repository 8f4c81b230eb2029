import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { Field } from "../ui/field.tsx";

/** The three fields that make a profile complete. */
export function ProfileFields({
  user,
  isOptional,
  isSomeoneElse,
}: {
  user: Usuario;
  isOptional?: boolean;
  isSomeoneElse?: boolean;
}): ReactElement {
  return (
    <>
      <Field
        name="apellido"
        autoComplete={isSomeoneElse ? "off" : "family-name"}
        stored={user.apellido ?? ""}
        isOptional={isOptional}
      />
      <Field
        name="edad"
        inputMode="numeric"
        autoComplete="off"
        stored={String(user.edad ?? "")}
        isOptional={isOptional}
      />
      <Field
        name="telefono"
        type="tel"
        autoComplete={isSomeoneElse ? "off" : "tel"}
        stored={user.telefono ?? ""}
        isOptional={isOptional}
      />
    </>
  );
}
