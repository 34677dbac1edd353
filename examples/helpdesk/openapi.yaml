# What the app uses of the server. After a change, `npm run types` rewrites src/api/openapi.ts.
openapi: 3.1.0
info: { title: Helpdesk, version: '1' }
servers: [{ url: /api }]

paths:
  /tickets:
    get:
      parameters:
        - { name: status, in: query, schema: { $ref: '#/components/schemas/Status' } }
        - { name: assigneeId, in: query, schema: { type: integer } }
        - { name: q, in: query, schema: { type: string } }
        - { name: _sort, in: query, schema: { const: createdAt } }
        - { name: _order, in: query, schema: { enum: [asc, desc] } }
        - { name: _expand, in: query, required: true, schema: { const: assignee } }
      responses:
        200:
          description: The tickets that match.
          content:
            application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Ticket' } } }

  /tickets/{id}:
    parameters: [$ref: '#/components/parameters/Id']
    get:
      parameters: [{ name: _expand, in: query, required: true, schema: { const: assignee } }]
      responses:
        200:
          description: One ticket.
          content:
            application/json: { schema: { $ref: '#/components/schemas/Ticket' } }

  /tickets/{id}/comments:
    parameters: [$ref: '#/components/parameters/Id']
    get:
      parameters: [{ name: _expand, in: query, required: true, schema: { const: author } }]
      responses:
        200:
          description: Its comments, oldest first.
          content:
            application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Comment' } } }

  /tickets/{id}/attachments:
    parameters: [$ref: '#/components/parameters/Id']
    get:
      responses:
        200:
          description: Its attachments.
          content:
            application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Attachment' } } }
    post:
      parameters: [{ name: name, in: query, required: true, schema: { type: string } }]
      requestBody:
        required: true
        content:
          application/octet-stream: { schema: { type: string, format: binary } }
      responses:
        201:
          description: The new attachment.
          content:
            application/json: { schema: { $ref: '#/components/schemas/Attachment' } }

  /users:
    get:
      responses:
        200:
          description: Everyone.
          content:
            application/json: { schema: { type: array, items: { $ref: '#/components/schemas/User' } } }

  /users/{id}:
    parameters: [$ref: '#/components/parameters/Id']
    get:
      responses:
        200:
          description: One person.
          content:
            application/json: { schema: { $ref: '#/components/schemas/User' } }

components:
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: integer } }
  schemas:
    Status: { enum: [open, waiting, closed] }
    User:
      required: [id, name, email]
      properties:
        id: { type: integer }
        name: { type: string }
        email: { type: string }
    Ticket:
      required: [id, title, description, status, createdAt, assigneeId, assignee]
      properties:
        id: { type: integer }
        title: { type: string }
        description: { type: string }
        status: { $ref: '#/components/schemas/Status' }
        createdAt: { type: string, format: date-time }
        assigneeId: { type: integer }
        assignee: { $ref: '#/components/schemas/User' }
    Comment:
      required: [id, body, createdAt, authorId, author]
      properties:
        id: { type: integer }
        body: { type: string }
        createdAt: { type: string, format: date-time }
        authorId: { type: integer }
        author: { $ref: '#/components/schemas/User' }
    Attachment:
      required: [id, name, size, url]
      properties:
        id: { type: integer }
        name: { type: string }
        size: { type: integer }
        url: { type: string }
