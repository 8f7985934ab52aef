---
ID: "1b34b550-ea7c-5dd0-972f-b002d0d0c816"
Parent: "2529e321-ba0b-5384-8a2d-dd17b6525d8e"
Template: "94977450-fc62-5efa-9bc1-65868fa2cd48"
Path: /sitecore/content/Aspen/Home/Guided walks/Data/Walks in English
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "11970e5b-9ae4-5f32-8e78-ec1fcda8d28f"
      Hint: Heading
      Value: Walks in English
    - ID: "1fbc7a33-8fc6-52d2-bba2-a016f14c44f8"
      Hint: Link
      Value: |
        <link text="One root, a thousand trunks" linktype="internal" id="{6222C1BB-4FA7-526A-B755-1B55B744DC78}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f6fd1832-ac6a-5f06-967e-811d3eeaf095"
      Hint: Text
      Value: Say so at the gate and the forester will tell it all twice. To read ahead, start with the root.
