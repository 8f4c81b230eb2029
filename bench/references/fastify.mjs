// Fastify, checking the token's signature and reading no user, so a ban would wait for the token to expire.
import jwt from "@fastify/jwt";
import fastify from "fastify";

const body = JSON.parse(process.env.BODY);

await fastify()
  .register(jwt, { secret: process.env.JWT_SECRET })
  .get("/api/user/perfil", { onRequest: (request) => request.jwtVerify() }, async () => body)
  .listen({ port: Number(process.env.PORT), host: "127.0.0.1" });
