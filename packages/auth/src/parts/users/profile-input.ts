import { blankable, integerInput, missing, textInput } from "../../base/input.ts";
import { newPassword } from "../passwords/rules.ts";
import { email } from "./email.ts";

export const MAX_NAME_LENGTH = 100;

export const nombre = textInput("nombre", MAX_NAME_LENGTH).min(1, missing("nombre"));
export const apellido = textInput("apellido", MAX_NAME_LENGTH).min(1, missing("apellido"));
export const telefono = textInput("telefono", 30).min(1, missing("telefono"));
export const edad = integerInput("edad", 1, 120);

export const optionalProfileInputs = {
  apellido: blankable(apellido),
  edad: blankable(edad),
  telefono: blankable(telefono),
};

export const newAccountInputs = { nombre, email, password: newPassword, ...optionalProfileInputs };
