---
ID: "6222c1bb-4fa7-526a-b755-1b55b744dc78"
Parent: "aa8b69e3-2bc9-5454-b0ca-7608f8b3a1f2"
Template: "cd2c94c1-4d6c-59c2-b97c-f102af403f28"
Path: /sitecore/content/Aspen/Home/Journal/One root
DB: master
SharedFields:
- ID: "a4f985d9-98b3-4b52-aaaf-4344f6e747c6"
  Hint: __Workflow
  Value: "{5BFA8564-3AED-5821-8F7E-F001BF8C3DD2}"
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 100
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{35D8D05F-8B3D-562F-A3D2-CF30CF4DCAA9}" />
- ID: "ca24ee72-2cec-59fb-849c-5cd6aa399d0e"
  Hint: Date
  Value: 20251006T120000Z
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "23423a53-7049-5b69-9541-b61048fab380"
      Hint: Topic
      Value: من الغابة
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3e431de1-525e-47a3-b6b0-1ccbec3a8c98"
      Hint: __Workflow state
      Value: "{5351D070-3A67-59C1-81AD-14C1D9CB19E4}"
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>قلّما يتكاثر الحور الرجراج بالبذور. تمتد جذوره تحت الطحالب، وحيثما بلغ الضوء الأرض أطلقت فرعًا جديدًا. يصير كل فرع جذعًا، لكنها جميعًا تحت التراب نبتة واحدة.</p>
        <h2>أين تنتهي الشجرة؟</h2>
        <p>الجذوع التي تتقاسم جذرًا واحدًا <a href="~/link.aspx?_id=0766B3649D605DE1A49852811B6FDBD3&amp;_z=z">تصفرّ معًا</a> في الخريف. تغطي أكبر أشجارنا ستة هكتارات، وتمرّ <a href="~/link.aspx?_id=157A0B0F969D595B8599BB4037A0C806&amp;_z=z">جولة الأجمة العتيقة</a> في وسطها.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: ما يبدو أجمة من الحور هو في الغالب شجرة واحدة.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: جذر واحد وألف جذع
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "23423a53-7049-5b69-9541-b61048fab380"
      Hint: Topic
      Value: Skovnoter
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3e431de1-525e-47a3-b6b0-1ccbec3a8c98"
      Hint: __Workflow state
      Value: "{5351D070-3A67-59C1-81AD-14C1D9CB19E4}"
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>En asp gør sig sjældent ulejlighed med frø. Rødderne løber lige under mosset, og hvor lyset når jorden, sender de et skud op. Hvert skud bliver en stamme med sin egen krone, men under overfladen er de alle den samme plante.</p>
        <h2>Sådan ser du, hvor én ender</h2>
        <p>Kom om foråret eller efteråret. Stammer med samme rod springer ud i samme uge og <a href="~/link.aspx?_id=0766B3649D605DE1A49852811B6FDBD3&amp;_z=z">bliver gyldne</a> på samme tid. Vores største dækker seks hektar, og <a href="~/link.aspx?_id=157A0B0F969D595B8599BB4037A0C806&amp;_z=z">turen gennem den gamle lund</a> går midt igennem den.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Det, der ligner en lund af asp, er ofte ét eneste træ.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Én rod, tusind stammer
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "23423a53-7049-5b69-9541-b61048fab380"
      Hint: Topic
      Value: Forest notes
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3e431de1-525e-47a3-b6b0-1ccbec3a8c98"
      Hint: __Workflow state
      Value: "{5351D070-3A67-59C1-81AD-14C1D9CB19E4}"
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>An aspen seldom bothers with seed. Its roots run sideways just under the moss, and wherever light reaches the ground they send up a shoot. Each shoot becomes a trunk with a crown of its own, but below the surface they are all the same plant.</p>
        <p>A trunk lives for about a century. The root that feeds it may have been there for thousands of years, outlasting fires, storms and foresters.</p>
        <h2>How to tell where one ends</h2>
        <p>Come in spring or autumn. Trunks that share a root come into leaf in the same week and <a href="~/link.aspx?_id=0766B3649D605DE1A49852811B6FDBD3&amp;_z=z">turn the same shade of gold</a> together, so for a few days the hillside is a map of who belongs to whom.</p>
        <blockquote><p>Fell one aspen, and the root answers with twenty.</p></blockquote>
        <p>That is why we plant spruce and birch, but never aspen. Our largest clone covers six hectares, and the <a href="~/link.aspx?_id=157A0B0F969D595B8599BB4037A0C806&amp;_z=z">walk through the old grove</a> goes right through the middle of it.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: What looks like a grove of aspens is often a single tree.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: One root, a thousand trunks
