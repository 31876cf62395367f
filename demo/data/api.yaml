openapi: 3.0.3
info:
  title: Gauge register
  version: 1.0.0
servers:
  - url: https://example.org/api
paths:
  /sites:
    get:
      summary: List the sites
      responses:
        '200':
          description: All sites
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Site'
    post:
      summary: Add a site
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Site'
            example:
              code: G-17
              status: active
      responses:
        '201':
          description: Added
  /sites/{code}:
    parameters:
      - { name: code, in: path, required: true, schema: { type: string } }
    get:
      summary: Read a site
      responses:
        '200':
          description: The site
    put:
      summary: Change a site
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Site'
            example:
              code: G-17
              status: retired
      responses:
        '200':
          description: Changed
    delete:
      summary: Delete a site
      responses:
        '204':
          description: Deleted
components:
  schemas:
    Status:
      title: Status
      type: string
      enum: [active, retired]
    Site:
      title: Site
      type: object
      required: [code, status]
      properties:
        code:
          title: Code
          type: string
        status:
          $ref: '#/components/schemas/Status'
        elevation:
          title: Elevation (m)
          type: number
          nullable: true
        position:
          title: Position
          type: object
          required: [latitude]
          properties:
            latitude:
              title: Latitude
              type: number
            longitude:
              title: Longitude
              type: number
        upstream:
          title: Sites upstream
          type: array
          items:
            $ref: '#/components/schemas/Site'
